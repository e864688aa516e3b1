package survey

import (
	"context"
	"io"
	"runtime"
	"slices"

	"betabook/xlsxio/survey/internal/parsed"
	"betabook/xlsxio/survey/internal/scan"
)

// pump reads pieces on one goroutine, parses them on several, and adds their
// records in the order of the file.
func (r Reader) pump(
	ctx context.Context, next func(spare []byte) (scan.Piece, error), parse func(*parsed.Batch), reading *Reading,
) error {
	const recordsPerCall = 4096 // bounds the memory of a study with many spans
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	inFlight := min(runtime.GOMAXPROCS(0), 8) + 4
	free, ordered := make(chan *parsed.Batch, inFlight), make(chan *parsed.Batch, inFlight)
	for range inFlight {
		free <- &parsed.Batch{Codes: map[string]string{}, Ready: make(chan func(), 8)}
	}
	var readErr error
	go func() {
		defer close(ordered)
		for ctx.Err() == nil {
			b := <-free
			b.Piece, readErr = next(b.Data)
			if readErr != nil {
				return
			}
			b.Records, b.Numbers, b.Oddities = b.Records[:0], b.Numbers[:0], parsed.Oddities{}
			ordered <- b
			go func() {
				parse(b)
				for i := range b.Records {
					b.Records[i].File = r.file
				}
				for records := range slices.Chunk(b.Records, recordsPerCall) {
					b.Ready <- r.Prepare(records)
				}
				b.Ready <- nil
			}()
		}
	}()
	records, odd := 0, parsed.Oddities{}
	for b := range ordered { // to the end even after an error, so that no parser is left waiting
		for add := <-b.Ready; add != nil; add = <-b.Ready {
			add()
		}
		records += len(b.Records)
		odd.Add(b.Oddities)
		if b.Err != nil {
			stop(b.Err)
		}
		free <- b
	}
	switch {
	case ctx.Err() != nil:
		return context.Cause(ctx)
	case readErr != io.EOF:
		return readErr
	case records == 0:
		return ErrEmpty
	}
	odd.Report(records, reading)
	return nil
}
