package scan

import (
	"encoding/binary"
	"math/bits"
)

// plainNumber is a field of up to eight characters: digits, with at most one mark after the first. Nearly all
// of a survey's are. They are read as one word, as a loop over them ends where the processor does not expect it.
type plainNumber struct {
	Known    bool
	Mark     byte // 0 if it has none
	decimals uint8
	digits   uint32
}

const wordSize = 8

var powersOfTen = [wordSize]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7}

// IsPlainWith reports whether Value is the field's number in a file with some decimal mark.
func (p *plainNumber) IsPlainWith(mark byte) bool { return p.Known && (p.Mark == 0 || p.Mark == mark) }

func (p *plainNumber) Value() float64 { return float64(p.digits) / powersOfTen[p.decimals%wordSize] }

// read returns the length of such a number at the start of a text of more than a word; 0 if there is none.
func (p *plainNumber) read(text []byte, separator byte) (length int) {
	const each = 0x0101010101010101
	word := binary.LittleEndian.Uint64(text) ^ '0'*each
	others := (word | (word&(0x7f*each) + 0x76*each)) & (0x80 * each) // the top bit of each byte that is no digit
	length = bits.TrailingZeros64(others) / 8
	count := length
	if mark := text[length]; (mark == '.' || mark == ',') && mark != separator && length > 0 && length < wordSize {
		whole := uint64(1)<<(8*length) - 1
		word = word&whole | word>>8&^whole
		end := bits.TrailingZeros64(others&(others-1)) / 8
		p.Mark, p.decimals, count, length = mark, uint8(end-length-1), end-1, end
	}
	// With zeros in front, join the digits to pairs, fours and the whole.
	word <<= 8 * uint(wordSize-count)
	word = (10*word + word>>8) & 0x00ff00ff00ff00ff
	word = (100*word + word>>16) & 0x0000ffff0000ffff
	p.digits = uint32(10_000*word + word>>32)
	return length
}
