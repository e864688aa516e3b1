package formula

import (
	"strings"

	"betabook/internal/cell"
)

// truth turns a value into TRUE, FALSE or an error.
func truth(v cell.Value) cell.Value {
	switch {
	case v.Kind == cell.Error:
		return v
	case v.Kind != cell.Text:
		return cell.Truth(v.Number != 0)
	case strings.EqualFold(v.Text, "TRUE"), strings.EqualFold(v.Text, "FALSE"):
		return cell.Truth(strings.EqualFold(v.Text, "TRUE"))
	}
	return errValue
}

func choice(arguments []node) node {
	arguments = append(arguments, constant(cell.Truth(false)))
	condition, yes, no := arguments[0].run, arguments[1].run, arguments[2].run
	return fold(func(values []cell.Value) cell.Value {
		v := truth(condition(values))
		if v.Kind == cell.Error {
			return v
		} else if v.Number != 0 {
			return yes(values)
		}
		return no(values)
	}, arguments...)
}

func fallback(arguments []node) node {
	return fold(func(values []cell.Value) cell.Value {
		if v := arguments[0].run(values); v.Kind != cell.Error {
			return v
		}
		return arguments[1].run(values)
	}, arguments...)
}

func choose(arguments []node) node {
	return fold(func(values []cell.Value) cell.Value {
		v := numeric(arguments[0].run(values))
		if v.Kind == cell.Error {
			return v
		} else if v.Number < 1 || v.Number >= float64(len(arguments)) {
			return errValue
		}
		return arguments[int(v.Number)].run(values)
	}, arguments...)
}

// logical makes AND, which one FALSE decides, or OR, which one TRUE decides.
func logical(decisive bool) function {
	return ofAll(func(operands []operand, values []cell.Value) cell.Value {
		result := errValue
		for _, o := range operands {
			v := o.run(values)
			if v.Kind == cell.Text && !o.typed {
				continue
			}
			if v = truth(v); v.Kind == cell.Error {
				return v
			}
			if result != cell.Truth(decisive) {
				result = v
			}
		}
		return result
	})
}

func isKind(kind cell.Kind) function {
	return each(1, 1, func(arguments []node) node {
		return fold(func(values []cell.Value) cell.Value { return cell.Truth(arguments[0].run(values).Kind == kind) }, arguments...)
	})
}
