package formula

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"betabook/internal/cell"
)

// Program computes one cell from the values of some others. It may be used by
// several goroutines.
type Program struct {
	// Precedents lists the cells that the result rests on, each after its own precedents.
	Precedents []Precedent

	output  cell.Address
	result  node
	steps   []step
	used    []bool
	scratch sync.Pool
}

// Compile prepares the formulas that lead from the input cells to the output cell.
func Compile(source Source, inputs []cell.Address, output cell.Address) (*Program, error) {
	c := NewCompiler(source)
	c.inputs = len(inputs)
	p := &Program{output: output, used: make([]bool, len(inputs))}
	for i, at := range inputs {
		c.done[at] = slot(i)
	}
	c.visit = func(at cell.Address) {
		if i := slices.Index(inputs, at); i >= 0 {
			p.used[i] = true
		}
	}
	var err error
	if p.result, err = c.address(output); err != nil {
		return nil, err
	}
	p.steps, p.Precedents = c.steps, c.precedents
	p.scratch.New = func() any { return new(make([]cell.Value, len(inputs)+len(p.steps))) }
	return p, nil
}

// Uses reports whether any formula behind the output refers to an input.
func (p *Program) Uses(input int) bool { return p.used[input] }

func (p *Program) fill(x []float64) *[]cell.Value {
	scratch := p.scratch.Get().(*[]cell.Value)
	values := *scratch
	for i, value := range x {
		values[i].Kind, values[i].Number = cell.Number, value
	}
	for i, s := range p.steps {
		values[len(x)+i] = settle(s.run(values), s.origin)
	}
	return scratch
}

func (p *Program) number(n node) func(x []float64) float64 {
	return func(x []float64) float64 {
		scratch := p.fill(x)
		v := n.run(*scratch)
		p.scratch.Put(scratch)
		if v.Kind != cell.Number {
			return math.NaN()
		}
		return v.Number
	}
}

// Function returns the output as a function of the inputs. It is NaN where the
// output is not a number.
func (p *Program) Function() func(x []float64) float64 { return p.number(p.result) }

// Branches returns the arguments that vary, if the output is a MIN of several.
func (p *Program) Branches() (branches []func(x []float64) float64) {
	for _, n := range p.result.leastOf {
		if !n.fixed {
			branches = append(branches, p.number(n))
		}
	}
	return branches
}

// Fault says why the output is not a number for these inputs; nil if it is one.
func (p *Program) Fault(x []float64) *Error {
	v := p.result.run(*p.fill(x))
	switch v.Kind {
	case cell.Number:
		return nil
	case cell.Error:
		return &Error{p.Precedents[int(v.Number)-1].Address, "it gives " + v.Describe()}
	}
	return &Error{p.output, fmt.Sprintf("it gives %s, not a number", v.Describe())}
}

// Values returns the value of each precedent for these inputs.
func (p *Program) Values(x []float64) []cell.Value {
	scratch, values := *p.fill(x), make([]cell.Value, len(p.Precedents))
	for i, precedent := range p.Precedents {
		values[i] = precedent.node.run(scratch)
	}
	return values
}
