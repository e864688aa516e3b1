// Package parallel spreads independent pieces of work over the processor's cores.
package parallel

import (
	"context"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// Each calls work for 0..n-1 and stops at the first error or when ctx ends.
// Results that are stored by index keep their order, whatever the core count.
func Each(ctx context.Context, n int, work func(i int) error) error {
	group, running := errgroup.WithContext(ctx)
	var next atomic.Int64
	for range min(n, runtime.GOMAXPROCS(0)) {
		group.Go(func() error {
			for running.Err() == nil {
				i := int(next.Add(1)) - 1
				if i >= n {
					break
				}
				if err := work(i); err != nil {
					return err
				}
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return ctx.Err()
}

// All is Each for short work that cannot fail.
func All(n int, work func(i int)) {
	_ = Each(context.Background(), n, func(i int) error {
		work(i)
		return nil
	})
}
