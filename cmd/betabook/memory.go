package main

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// paceCollections gives the heap room to grow in step with what a collection has to scan, and by a fixed amount at
// least. Go's default, which is as much again as it holds, collects a small heap too often, and doubles a long
// survey's memory.
func paceCollections() {
	const leastRoom, leastPercent, mostPercent = 100 << 20, 25, 250 // bytes, and shares of the live heap
	heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/heap:bytes"}}
	metrics.Read(heap)
	live, room := 1+heap[0].Value.Uint64(), max(leastRoom, heap[1].Value.Uint64())
	debug.SetGCPercent(int(min(max(100*room/live, leastPercent), mostPercent)))
	runtime.AddCleanup(new([32]byte), func(struct{}) { paceCollections() }, struct{}{}) // after the next collection
}
