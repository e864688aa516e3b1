package stamp

import (
	"math/rand/v2"
	"testing"
)

func TestTheQuickWayReadsWhatTheScanDoes(t *testing.T) {
	const slips = "0123456789 -:.,TZ+a"
	random, taken := rand.New(rand.NewPCG(1, 1)), 0
	for range 50_000 {
		text := []byte("2021-06-01 23:59:50.2504")[:17+random.IntN(8)]
		for range random.IntN(3) {
			text[random.IntN(len(text))] = slips[random.IntN(len(slips))]
		}
		if got, isISO := parseISO(text); isISO {
			taken++
			if want, ok := parseAny(text); !ok || got != want {
				t.Fatalf("%s: %+v; want %+v, %t", text, got, want, ok)
			}
		}
	}
	if taken < 10_000 {
		t.Errorf("only %d were read the quick way", taken)
	}
}
