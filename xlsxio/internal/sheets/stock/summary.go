package stock

import (
	"fmt"
	"math"
	"strings"

	"betabook/internal/figure"
	"betabook/solver"
	"betabook/xlsxio/internal/page"
	"betabook/xlsxio/internal/report"
)

// onFace is the number of bridges that the first page lists and charts.
const onFace = 12

func (r sheets) writeSummary() {
	rated := r.where(wasRead)
	r.Face.Question = fmt.Sprintf("which of the %s should be looked at first? %s.",
		report.Plural(len(r.results.Ranking), "bridge"), report.TargetSentence(r.study.Common.Target))
	r.Face.Headings = report.FaceHeadings{
		Subject: bridgeHeading, Case: "Measure first", Verdict: "Governs", Factors: "Posting",
		Figures: [3]string{ratingHeading, report.BetaHeading, "Years left"},
	}
	r.Face.Answer, r.Face.Chart = r.answer(rated)+r.traffic.Caveat(), r.worstChart()
	for _, b := range rated[:min(len(rated), onFace)] {
		posting := r.posting(b)
		if b.Legal == solver.LegalUndecided {
			posting = "posting " + posting
		} else if posting == noPosting {
			posting = "no posting"
		}
		row := report.FaceRow{Subject: b.Name, Case: string(b.Measure), Verdict: page.Text(r.governs(b)),
			Factors: posting}
		row.Figures = [3]page.Cell{report.Judged(b.Inventory.Factor, 1), report.Judged(b.Beta, r.target()),
			r.yearsCell(b)}
		if figure.IsAbsent(b.Inventory.Factor) {
			row.Verdict = page.Text("no rating: " + r.governs(b)).In(page.Bad)
		}
		r.Face.Rows = append(r.Face.Rows, row)
	}
	if more := len(rated) - onFace; more > 0 {
		r.Basis(page.Text(fmt.Sprintf("%s has %d more, which rate higher.", rankingSheet, more)))
	}
	for _, j := range r.results.Journeys {
		r.Conclude(j.Vehicle, journeyText(j), journeyText(j))
		r.Basis(page.Text(j.Vehicle + ": " + journeyText(j) + " See Permits."))
	}
	r.sayBasis(rated)
}

func (r sheets) answer(rated []ranked) string {
	if len(rated) == 0 {
		r.Face.IsAlarm = true
		return "No bridge could be rated. Ranking says what to correct in each row."
	}
	count := func(subject string, holds func(ranked) bool) int {
		found := r.where(holds)
		r.Conclude(subject, namesOf(found), fmt.Sprint(len(found)))
		return len(found)
	}
	unrated := count("Without a rating", func(b ranked) bool { return figure.IsAbsent(b.Inventory.Factor) })
	posted := count("To post or to close", needsPosting)
	below := count("β below the target today", func(b ranked) bool { return b.Beta < r.target() })
	later := count("β below it within "+report.Plural(int(r.study.Common.Ageing.Horizon), "year"),
		func(b ranked) bool { return b.YearsToTarget > 0 && !math.IsInf(b.YearsToTarget, 1) })
	tired := count("A detail that rates under 1 in fatigue", func(b ranked) bool { return b.Fatigue < 1 })
	r.Face.IsAlarm = unrated+posted+below > 0

	worst := rated[0]
	why := "RF " + report.Against(worst.Inventory.Factor, 1)
	if figure.IsAbsent(worst.Inventory.Factor) {
		why = "no rating"
	}
	r.Record("The worst bridge", worst.Name)
	text := fmt.Sprintf("Look first at %s (%s). Bridges to POST or close: %d. With β below the target: %d today, and "+
		"%d more within %s.", worst.Name, why, posted, below, later,
		report.Plural(int(r.study.Common.Ageing.Horizon), "year"))
	if tired > 0 {
		text += fmt.Sprintf(" To inspect for FATIGUE: %d.", tired)
	}
	if unrated > 0 {
		text += fmt.Sprintf(" NOT RATED: %d.", unrated)
	}
	return text
}

func namesOf(bridges []ranked) string {
	const most = 30
	var names []string
	for _, b := range bridges[:min(len(bridges), most)] {
		names = append(names, b.Name)
	}
	switch {
	case names == nil:
		return "none."
	case len(bridges) > most:
		return fmt.Sprintf("%s, and %d more.", strings.Join(names, ", "), len(bridges)-most)
	}
	return strings.Join(names, ", ") + "."
}

func (r sheets) sayBasis(rated []ranked) {
	assumed := r.where(func(b ranked) bool { return b.Assumed != nil })
	r.Basis(page.Text(fmt.Sprintf("This is a screening, and no rating to sign: %d of %d rest on assumed values. "+
		"Before you post a bridge, export it and check it. Bearings, splices, the deck and the substructure are not "+
		"assessed, nor any fatigue detail of a row but the ends of a cover plate.", len(assumed), len(rated))))
	stated := fmt.Sprintf("the load that is stated on Statistics, scaled to %g years, which is not these roads'",
		r.study.Common.Loading.Extrapolation.Years())
	if r.study.Stations == nil {
		r.traffic.SayLiveLoad("β rests on " + stated + ". Give a survey.")
		return
	}
	text := fmt.Sprintf("β rests on the simulated traffic of %s.", report.Plural(len(r.study.Stations), "station"))
	if without := r.where(func(b ranked) bool { return b.Traffic == solver.StatedTraffic }); len(without) > 0 {
		text += fmt.Sprintf(" For %s without one, it rests on %s.", report.Plural(len(without), "bridge"), stated)
	}
	r.Basis(page.Text(text))
}
