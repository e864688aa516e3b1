package xlsxio

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"betabook/solver"
	"betabook/solver/traffic"
	"betabook/xlsxio/internal/page"
)

// spanLoads is the statistics of moment and of shear on one span.
type spanLoads struct{ moment, shear solver.LiveLoad }

func bySpanLoads(loads []solver.LiveLoad) (rows []spanLoads) {
	for _, load := range loads {
		if load.Effect == traffic.Moment {
			rows = append(rows, spanLoads{moment: load})
		} else {
			rows[len(rows)-1].shear = load
		}
	}
	return rows
}

// fitted gives a figure of a survey's fit, or NaN for stated statistics.
func fitted(load solver.LiveLoad, of func(*traffic.Estimate) float64) float64 {
	if load.Estimate == nil {
		return math.NaN()
	}
	return of(load.Estimate)
}

const (
	oneLaneHeading = "One-lane bias"
	twoLaneHeading = "Two-lane bias"
)

func (r *report) writeLiveLoad(loads []solver.LiveLoad) {
	type row = spanLoads
	columns := []column[row]{
		textColumn(modelHeading, 11, func(s row) string { return s.moment.Model }),
		textColumn(caseHeading, 20, func(s row) string { return string(s.moment.Case) }),
		numberColumn(spanHeading, "", func(s row) float64 { return s.moment.Span }),
		numberColumn("Trucks", whole, func(s row) float64 {
			return fitted(s.moment, func(*traffic.Estimate) float64 { return float64(r.survey.Rules[traffic.Used].Count) })
		}),
		numberColumn(oneLaneHeading, threeDigits, func(s row) float64 { return s.moment.OneLane.Bias }),
		numberColumn(twoLaneHeading, threeDigits, func(s row) float64 { return s.moment.TwoLane.Bias }),
		numberColumn("COV", threeDigits, func(s row) float64 { return s.moment.OneLane.COV }),
		numberColumn("Lane moment (kNm)", oneDigit, func(s row) float64 { return s.moment.Nominal }),
	}
	intro := "A bias is the largest load effect in the period, over the model's effect on one lane without dynamic allowance."
	if r.survey == nil {
		columns = append(columns, textColumn("Source", 40, func(s row) string { return "stated on Statistics for " + s.moment.StatedFrom }))
		addTable(r, liveLoadSheet, intro, 3, bySpanLoads(loads), columns...)
		return
	}
	columns = slices.Concat(columns, fitColumns("", func(s row) solver.LiveLoad { return s.moment }), []column[row]{
		numberColumn("Shear one-lane bias", threeDigits, func(s row) float64 { return s.shear.OneLane.Bias }),
		numberColumn("Shear two-lane bias", threeDigits, func(s row) float64 { return s.shear.TwoLane.Bias }),
		numberColumn("Shear COV", threeDigits, func(s row) float64 { return s.shear.OneLane.COV }),
		numberColumn("Lane shear (kN)", oneDigit, func(s row) float64 { return s.shear.Nominal }),
	}, fitColumns("Shear ", func(s row) solver.LiveLoad { return s.shear })[:4])
	intro += " It is for moment, unless the heading says shear. The 95% limits cover sampling only, not the choice of the case. " +
		"R² is that of the fit on probability paper. \"Extrapolated / observed\" compares the period's largest single truck with the survey's."
	addTable(r, liveLoadSheet, intro, 3, bySpanLoads(loads), columns...).FrozenColumns = 3
}

// fitColumns say how far a fit can be trusted. The four limits come first.
func fitColumns(prefix string, of func(spanLoads) solver.LiveLoad) (columns []column[spanLoads]) {
	add := func(heading, format string, value func(*traffic.Estimate, float64) float64) {
		if prefix != "" {
			heading = prefix + strings.ToLower(heading)
		}
		columns = append(columns, numberColumn(heading, format, func(s spanLoads) float64 { return value(of(s).Estimate, of(s).Nominal) }))
	}
	for end, name := range []string{"low", "high"} {
		add("One-lane "+name, threeDigits, func(e *traffic.Estimate, nominal float64) float64 { return e.OneLaneInterval[end] / nominal })
	}
	for end, name := range []string{"low", "high"} {
		add("Two-lane "+name, threeDigits, func(e *traffic.Estimate, nominal float64) float64 { return e.TwoLaneInterval[end] / nominal })
	}
	add("R²", threeDigits, func(e *traffic.Estimate, _ float64) float64 { return e.R2 })
	add("Largest observed", threeDigits, func(e *traffic.Estimate, nominal float64) float64 { return e.Observed / nominal })
	add("Extrapolated / observed", twoDigits, func(e *traffic.Estimate, _ float64) float64 { return e.Single / e.Observed })
	return append(columns, column[spanLoads]{"Fit", 30, func(s spanLoads) page.Cell {
		if doubt := of(s).Doubt(); doubt != "" {
			return page.Text(doubt).In(page.Caution).Wrapped()
		}
		return page.Text("OK")
	}})
}

const noSurveyText = "There is no survey. Paste one into the Survey sheet, or run with --survey FILE."

// writeExtrapolation gives the figures of Koç's Tables 3-7 to 3-14.
func (r *report) writeExtrapolation(loads []solver.LiveLoad) {
	const sheet = "Extrapolation"
	if r.survey == nil {
		r.addPage(sheet, "", 100).Paragraph(noSurveyText, page.Plain)
		return
	}
	type row = solver.LiveLoad
	columns := []column[row]{
		textColumn(modelHeading, 11, func(l row) string { return l.Model }),
		textColumn(caseHeading, 20, func(l row) string { return string(l.Case) }),
		numberColumn(spanHeading, "", func(l row) float64 { return l.Span }),
		textColumn("Effect", 10, func(l row) string { return string(l.Effect) }),
		numberColumn("Trucks fitted", whole, func(l row) float64 { return float64(l.Estimate.Fitted) }),
	}
	ratio := func(heading, format string, effect func(*traffic.Estimate) float64) {
		columns = append(columns, numberColumn(heading, format, func(l row) float64 { return effect(l.Estimate) / l.Nominal }))
	}
	straight := func(e *traffic.Estimate, x float64) float64 {
		if e.Gumbel.Effects == nil {
			return math.NaN()
		}
		return x
	}
	ratio("Gumbel location", fourDigits, func(e *traffic.Estimate) float64 { return straight(e, e.Gumbel.Location) })
	ratio("Gumbel scale", fourDigits, func(e *traffic.Estimate) float64 { return straight(e, e.Gumbel.Scale) })
	loading, _ := r.Study.Loading()
	for i, period := range loading.Extrapolation.Periods {
		ratio("In "+period.Name, threeDigits, func(e *traffic.Estimate) float64 { return e.ByPeriod[i] })
	}
	ratio("Single truck", threeDigits, func(e *traffic.Estimate) float64 { return e.Single })
	for i, pair := range []string{"1-year and average", "6-month and 1-day", "Two of 1 month"} {
		ratio(pair, threeDigits, func(e *traffic.Estimate) float64 { return e.Pairs[i] })
	}
	addTable(r, sheet, fmt.Sprintf("The largest truck of each period, as a ratio to the model's lane effect. The last four columns are the truck of %g years "+
		"and the three pairs of trucks in one lane; the one-lane bias is the largest of them.", loading.Extrapolation.Years()), 4, loads, columns...)
}

// surveyCharts are for the moment on the longest span, as a ratio to the last model's.
func (r *report) surveyCharts(loads []solver.LiveLoad) []page.Chart {
	if r.survey == nil {
		return nil
	}
	last := loads[len(loads)-1]
	subject, ratio := fmt.Sprintf(" at %g m", last.Span), "Truck's moment / lane moment of "+last.Model
	gumbel := page.Chart{Title: "Gumbel paper" + subject, XTitle: ratio, YTitle: "Reduced variate η"}
	normal := page.Chart{Title: "Normal paper" + subject, XTitle: ratio, YTitle: "Standard normal variate z"}
	growth := page.Chart{Title: "Extrapolation" + subject, XTitle: "Period (days)", YTitle: ratio, LogX: true}
	loading, _ := r.Study.Loading()
	observed := 0.0
	for _, load := range loads {
		if load.Model != last.Model || load.Span != last.Span || load.Effect != traffic.Moment {
			continue
		}
		line := page.Series{Name: string(load.Case)}
		for i, period := range loading.Extrapolation.Periods {
			line.Add(period.Days, load.Estimate.ByPeriod[i]/load.Nominal)
		}
		growth.Series, observed = append(growth.Series, line), load.Estimate.Observed/load.Nominal
		addPaper(&gumbel, load, load.Estimate.Gumbel, len(growth.Series))
		addPaper(&normal, load, load.Estimate.Normal, len(growth.Series))
	}
	return []page.Chart{r.weightHistogram(), growth.WithLevel("largest observed", observed), gumbel, normal}
}

func addPaper(chart *page.Chart, load solver.LiveLoad, paper traffic.Paper, colour int) {
	if paper.Effects == nil {
		return
	}
	points := page.Series{Name: string(load.Case), Y: paper.Variates, Stroke: page.Points, Colour: colour}
	for _, effect := range paper.Effects {
		points.X = append(points.X, effect/load.Nominal)
	}
	line := page.Series{Name: string(load.Case) + ": fitted line", Stroke: page.Curve, Colour: colour}
	for _, variate := range []float64{max(paper.Variates[0], -paper.Location/paper.Scale), paper.Variates[len(paper.Variates)-1]} {
		line.Add(max(0, paper.Location+paper.Scale*variate)/load.Nominal, variate)
	}
	chart.Series = append(chart.Series, points, line)
}

func (r *report) weightHistogram() page.Chart {
	const mostBars = 20
	counts := r.survey.ByTonne[:]
	for counts[len(counts)-1] == 0 {
		counts = counts[:len(counts)-1]
	}
	widths := []int{1, 2, 5, 10, 25}
	width := widths[slices.IndexFunc(widths, func(w int) bool { return len(counts) <= w*mostBars })]
	chart := page.Chart{Shape: page.Columns, Title: "Gross weights of the trucks used", XTitle: "Gross weight (t)", YTitle: "Number of trucks", Series: []page.Series{{Name: "Trucks"}}}
	for bin := range slices.Chunk(counts, width) {
		from, sum := width*len(chart.Categories), 0
		for _, n := range bin {
			sum += n
		}
		chart.Categories, chart.Series[0].Y = append(chart.Categories, fmt.Sprintf("%d–%d", from, from+width)), append(chart.Series[0].Y, float64(sum))
	}
	return chart
}
