package xlsxio

import (
	"slices"

	"betabook/internal/cell"
	"betabook/internal/form"
	"betabook/xlsxio/internal/book"
	"betabook/xlsxio/internal/formula"
	"betabook/xlsxio/internal/page"
)

// grids gives formulas the sheets that are about to be written, and the workbook's others.
type grids struct {
	*book.Book
	pages []*page.Page
	built map[string]*book.Grid
}

func (g grids) Grid(sheet string) (*book.Grid, error) {
	i := slices.IndexFunc(g.pages, func(p *page.Page) bool { return p.Name == sheet })
	if i < 0 {
		return g.Book.Grid(sheet)
	}
	if g.built[sheet] == nil {
		g.built[sheet] = g.pages[i].Grid()
	}
	return g.built[sheet], nil
}

func (g grids) Defined(name, sheet string) (string, bool) {
	for _, p := range g.pages {
		if i := slices.IndexFunc(p.Names, func(n book.Name) bool { return n.Name == name }); i >= 0 {
			return p.Names[i].Formula, true
		}
	}
	return g.Book.Defined(name, sheet)
}

// compilerWith takes the inputs as they were read: their own formulas may be ones that only Excel can calculate.
func compilerWith(source formula.Source, inputs []*form.Entry) *formula.Compiler {
	compiler := formula.NewCompiler(source)
	for _, e := range inputs {
		compiler.Assume(e.At, e.Found)
	}
	return compiler
}

// calculate gives the pages' formulas their cached values, so that previews show numbers.
func calculate(b *book.Book, pages []*page.Page, inputs []*form.Entry) error {
	compiler := compilerWith(grids{b, pages, map[string]*book.Grid{}}, inputs)
	for _, p := range pages {
		for r, row := range p.Rows {
			for i := range row {
				if c := &row[i]; c.Formula != "" && c.Kind == cell.Blank {
					var err error
					if c.Value, err = compiler.Value(p.At(i+1, r+1)); err != nil {
						return err
					}
				}
			}
		}
	}
	return nil
}
