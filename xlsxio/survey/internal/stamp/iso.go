package stamp

// isoForm is the commonest way to write a stamp. Some decimals may follow.
const isoForm = "0000-00-00 00:00:00"

// parseISO reads that form by the places of its digits, which is several times quicker than a scan.
func parseISO(text []byte) (s Stamp, isISO bool) {
	const mostDecimals = 3
	if len(text) < len(isoForm) || len(text) > len(isoForm)+1+mostDecimals ||
		text[4] != '-' || text[7] != '-' || text[10] != ' ' && text[10] != 'T' || text[13] != ':' || text[16] != ':' {
		return s, false
	}
	allDigits := true
	pair := func(at int) int {
		tens, ones := text[at]-'0', text[at+1]-'0'
		allDigits = allDigits && tens <= 9 && ones <= 9
		return 10*int(tens) + int(ones)
	}
	s.Date, s.HasClock = Ordered(100*pair(0)+pair(2), pair(5), pair(8)), true
	hour, minute, second := pair(11), pair(14), pair(17)
	s.Millis = 1000 * int64(3600*hour+60*minute+second)
	isISO = allDigits && isClock(float64(minute), float64(second), s.Millis)
	if decimals := text[len(isoForm):]; len(decimals) > 0 {
		isISO = isISO && (decimals[0] == '.' || decimals[0] == ',')
		for i, digit := range decimals[1:] {
			s.Millis += int64(digit-'0') * int64(powersOfTen[mostDecimals-1-i])
			isISO = isISO && digit-'0' <= 9
		}
	}
	return s, isISO
}
