package survey

import (
	"context"
	"io"
	"math"
	"runtime"
	"slices"

	"betabook/solver/traffic"
)

// piece is a stretch of whole rows.
type piece struct {
	data       []byte
	rowsBefore int
}

// batch is a piece with the records parsed from it. Its memory is reused.
type batch struct {
	piece
	records []traffic.Record
	numbers []float64 // what the records' axles and spacings point into
	codes   map[string]string
	skipped int
	err     error

	ready chan func()
}

// keep copies numbers into the batch.
func (b *batch) keep(numbers []float64) []float64 {
	start := len(b.numbers)
	b.numbers = append(b.numbers, numbers...)
	return b.numbers[start:len(b.numbers):len(b.numbers)]
}

// keepSpacings takes spacings that are all zero as not recorded.
func (b *batch) keepSpacings(spacings []float64) []float64 {
	if !slices.ContainsFunc(spacings, func(s float64) bool { return s > 0 }) {
		return nil
	}
	return b.keep(spacings)
}

// convert rounds to a gram or a micrometre, which a workbook stores exactly.
func convert(x, unit float64) float64 { return math.Floor(x*unit*1e6+0.5) / 1e6 }

// pump reads pieces on one goroutine, parses them on several, and adds their
// records in the order of the file.
func (r Reader) pump(ctx context.Context, next func(spare []byte) (piece, error), parse func(*batch), reading *Reading) error {
	const recordsPerCall = 4096 // bounds the memory of a study with many spans
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	inFlight := min(runtime.GOMAXPROCS(0), 8) + 2
	free, ordered := make(chan *batch, inFlight), make(chan *batch, inFlight)
	for range inFlight {
		free <- &batch{codes: map[string]string{}, ready: make(chan func(), 8)}
	}
	var readErr error
	go func() {
		defer close(ordered)
		for ctx.Err() == nil {
			b := <-free
			if b.piece, readErr = next(b.data); readErr != nil {
				return
			}
			b.records, b.numbers, b.skipped = b.records[:0], b.numbers[:0], 0
			ordered <- b
			go func() {
				parse(b)
				for records := range slices.Chunk(b.records, recordsPerCall) {
					b.ready <- r.Prepare(records)
				}
				b.ready <- nil
			}()
		}
	}()
	records := 0
	for b := range ordered { // to the end even after an error, so that no parser is left waiting
		for add := <-b.ready; add != nil; add = <-b.ready {
			add()
		}
		records, reading.Skipped = records+len(b.records), reading.Skipped+b.skipped
		if b.err != nil {
			stop(b.err)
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
	return nil
}
