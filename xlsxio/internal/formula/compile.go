package formula

import (
	"errors"
	"fmt"
	"strings"

	"betabook/internal/cell"
	"betabook/xlsxio/internal/book"
)

// Limits, far above real use.
const (
	maxRangeCells = 1_000_000
	maxChain      = 50_000 // formulas that each rest on the next
)

// Error is a fault in a cell that a formula rests on.
type Error struct {
	At     cell.Address
	Reason string
}

func (e *Error) Error() string { return e.At.String() + ": " + e.Reason }

// A node computes one value. Nodes that do not depend on the inputs are folded
// into their value while compiling.
type node struct {
	run   func(values []cell.Value) cell.Value
	fixed bool

	// A node that is the least of several lists them: the parts of a series system.
	leastOf []node
}

func constant(v cell.Value) node {
	return node{run: func([]cell.Value) cell.Value { return v }, fixed: true}
}

func slot(i int) node { return node{run: func(values []cell.Value) cell.Value { return values[i] }} }

// fold returns a node that runs the function, or its value if all that it rests on is fixed.
func fold(run func([]cell.Value) cell.Value, restsOn ...node) node {
	for _, n := range restsOn {
		if !n.fixed {
			return node{run: run}
		}
	}
	return constant(run(nil))
}

// block is what a term yields: one node, or the nodes of a range or array, row by row.
type block struct {
	nodes   []node
	columns int
	cells   *area // the cells that it refers to; nil for a computed value
}

func single(n node) block { return block{nodes: []node{n}, columns: 1} }

func (b block) rows() int { return len(b.nodes) / b.columns }

// at repeats a single row or column, as array formulas do.
func (b block) at(row, column int) node {
	if b.rows() == 1 {
		row = 0
	}
	if b.columns == 1 {
		column = 0
	}
	if row >= b.rows() || column >= b.columns {
		return constant(errNotAvailable)
	}
	return b.nodes[row*b.columns+column]
}

// Precedent is a cell that was compiled, with the value that the file holds for it.
type Precedent struct {
	cell.Address
	book.Cell
	node node
}

// step computes a formula cell into the slot after the inputs and earlier steps.
type step struct {
	run    func([]cell.Value) cell.Value
	origin float64 // its position among the precedents, from 1
}

// Compiler turns the cells of one workbook into nodes, each cell once.
type Compiler struct {
	source     Source
	inputs     int
	steps      []step
	precedents []Precedent
	done       map[cell.Address]node
	open       map[cell.Address]bool
	parsed     map[string]*term
	ranges     map[area]block
	names      int                // how deep in defined names
	visit      func(cell.Address) // is told of each return to a compiled cell; nil where no Program is made
}

// NewCompiler returns a compiler for formulas with no inputs.
func NewCompiler(source Source) *Compiler {
	return &Compiler{source: source, done: map[cell.Address]node{}, open: map[cell.Address]bool{}, parsed: map[string]*term{}, ranges: map[area]block{}}
}

// Assume fixes a cell's value, so that its formula is not compiled.
func (c *Compiler) Assume(at cell.Address, v cell.Value) { c.done[at] = constant(v) }

// Value computes a cell afresh, whatever value the file holds for it.
func (c *Compiler) Value(at cell.Address) (cell.Value, error) {
	n, err := c.address(at)
	if err != nil {
		return cell.Value{}, err
	}
	value := n.run(nil)
	if value.Kind == cell.Error {
		value.Number = 0
	}
	return value, nil
}

func (c *Compiler) address(at cell.Address) (node, error) {
	grid, err := c.source.Grid(at.Sheet)
	if err != nil {
		return node{}, err
	}
	return c.cell(grid, at.Column, at.Row)
}

func (c *Compiler) cell(grid *book.Grid, column, row int) (node, error) {
	at, content := cell.Address{Sheet: grid.Sheet, Column: column, Row: row}, grid.At(column, row)
	if n, done := c.done[at]; done {
		if c.visit != nil {
			c.visit(at)
		}
		return n, nil
	}
	n := constant(content.Value)
	if content.Formula != nil {
		var err error
		if n, err = c.formula(at, content.Formula); err != nil {
			if _, located := errors.AsType[*Error](err); !located {
				err = &Error{at, "its formula " + err.Error()}
			}
			return n, err
		}
	} else if content.Kind == cell.Blank || c.visit == nil {
		return n, nil
	}
	origin := float64(len(c.precedents) + 1)
	if n.fixed {
		n = constant(settle(n.run(nil), origin))
	} else {
		c.steps = append(c.steps, step{n.run, origin})
		n.run = slot(c.inputs + len(c.steps) - 1).run
	}
	c.done[at], c.precedents = n, append(c.precedents, Precedent{at, content, n})
	return n, nil
}

// settle makes a formula's result a cell's value. An error notes in its Number
// the first cell that showed it.
func settle(v cell.Value, origin float64) cell.Value {
	if v.Kind == cell.Blank {
		return cell.Num(0)
	}
	if v.Kind == cell.Error && v.Number == 0 {
		v.Number = origin
	}
	return v
}

func (c *Compiler) formula(at cell.Address, f *book.Formula) (node, error) {
	if c.open[at] {
		return node{}, errors.New("depends on its own result; break the circular reference")
	}
	if len(c.open) >= maxChain {
		return node{}, fmt.Errorf("ends a chain of more than %d formulas", maxChain)
	}
	c.open[at] = true
	defer delete(c.open, at)
	s := siteOf(at, f)
	b, err := c.text(f.Text, s)
	if err != nil {
		return node{}, err
	}
	if f.Array {
		return b.at(f.Down, f.Right), nil
	}
	return s.scalar(b).nodes[0], nil
}

func (c *Compiler) text(formula string, s site) (block, error) {
	if c.parsed[formula] == nil {
		t, err := parse(formula)
		if err != nil {
			return block{}, err
		}
		c.parsed[formula] = t
	}
	return c.term(c.parsed[formula], s)
}

func (c *Compiler) term(t *term, s site) (block, error) {
	switch {
	case t.reference != "":
		return c.reference(t.reference, s)
	case t.operation == "":
		return single(constant(t.constant)), nil
	case t.operation == array:
		return c.array(t, s)
	}
	f, known := functions[t.operation]
	if !known {
		return block{}, fmt.Errorf("uses the function %s, which is not supported; rewrite it with arithmetic or the supported functions", t.operation)
	}
	if len(t.arguments) < f.fewest || len(t.arguments) > f.most {
		return block{}, fmt.Errorf("gives %s the wrong number of arguments", t.operation)
	}
	inner := s
	inner.array = s.array || f.arrays
	arguments := make([]block, len(t.arguments))
	for i, argument := range t.arguments {
		var err error
		if arguments[i], err = c.term(argument, inner); err != nil {
			return block{}, err
		}
	}
	return f.build(s, arguments), nil
}

func (c *Compiler) array(t *term, s site) (b block, err error) {
	for _, row := range t.arguments {
		if b.columns == 0 {
			b.columns = len(row.arguments)
		}
		if len(row.arguments) != b.columns || b.columns == 0 {
			return b, errSyntax
		}
		for _, element := range row.arguments {
			value, err := c.term(element, s)
			if err != nil {
				return b, err
			}
			b.nodes = append(b.nodes, value.nodes[0])
		}
	}
	if b.nodes == nil {
		return b, errSyntax
	}
	return b, nil
}

func (c *Compiler) reference(reference string, s site) (block, error) {
	if strings.Contains(reference, "[") {
		return block{}, fmt.Errorf("refers to %s, a table column or another workbook, which is not supported; use a plain range such as B5:B9", reference)
	}
	a, isArea := s.area(reference)
	if !isArea {
		formula, at, found := s.named(c.source, reference)
		if !found {
			return block{}, fmt.Errorf("uses the name %s, which is not defined; define it in the Name Manager or correct it", reference)
		}
		if c.names++; c.names > deepestNesting {
			c.names = 0
			return block{}, fmt.Errorf("uses the name %s, which depends on itself; break the circular reference", reference)
		}
		defer func() { c.names = max(0, c.names-1) }()
		return c.text(formula, at)
	}
	grid, err := c.source.Grid(a.sheet)
	if err != nil {
		return block{}, fmt.Errorf("refers to %s, but %w", reference, err)
	}
	// Whole columns and rows end with the sheet's content.
	if a.bottom == cell.MaxRows {
		a.bottom = max(a.top, grid.Rows())
	}
	if a.right == cell.MaxColumns {
		a.right = max(a.left, grid.Columns)
	}
	if b, done := c.ranges[a]; done {
		return b, nil
	}
	b := block{columns: a.right - a.left + 1, cells: &a}
	if a.bottom-a.top+1 > maxRangeCells/b.columns {
		return b, fmt.Errorf("refers to %s, which is beyond the limit of %d cells", reference, maxRangeCells)
	}
	for row := a.top; row <= a.bottom; row++ {
		for column := a.left; column <= a.right; column++ {
			n, err := c.cell(grid, column, row)
			if err != nil {
				return b, err
			}
			b.nodes = append(b.nodes, n)
		}
	}
	c.ranges[a] = b
	return b, nil
}

// scalar prepares a block for a place that takes one value. Outside array
// formulas, a range gives its cell in the formula's own row or column.
func (s site) scalar(b block) block {
	if len(b.nodes) == 1 || s.array || b.cells == nil {
		return b
	}
	a, here := *b.cells, cell.Address{Sheet: b.cells.sheet, Column: s.Column, Row: s.Row}
	if a.top == a.bottom {
		here.Row = a.top
	}
	if a.left == a.right {
		here.Column = a.left
	}
	if !a.holds(here) {
		return single(constant(errValue))
	}
	return single(b.at(here.Row-a.top, here.Column-a.left))
}
