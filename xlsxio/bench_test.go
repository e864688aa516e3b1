package xlsxio_test

import (
	"path/filepath"
	"testing"
)

// These are for profiling, with -cpuprofile. bench/run times whole processes beside their peers.

func BenchmarkPublishedStudy(b *testing.B) {
	out := filepath.Join(b.TempDir(), "out.xlsx")
	for b.Loop() {
		runTo(b, publishedStudy, out)
	}
}

func BenchmarkMillionTrucks(b *testing.B) {
	survey, out := write(b, b.TempDir(), "trucks.csv", trucks(1_000_000, 1)), filepath.Join(b.TempDir(), "out.xlsx")
	for b.Loop() {
		runTo(b, publishedStudy, out, survey)
	}
}
