package suffixarray

// InduceKind says what an InduceEvent reports.
type InduceKind int

// The kinds of InduceEvent, in the order in which they first come.
const (
	TypedL     InduceKind = iota // the suffix at Position is larger than the next
	TypedS                       // it is smaller
	Bucketed                     // the characters have been counted
	Seeded                       // the LMS suffix at Position goes to Row
	InducedL                     // the entry in row From, or the empty suffix if that is -1, sends Position to Row
	InducedS                     // the same in the scan from the right
	Named                        // the stretch at Position has the name Row
	Recursed                     // names repeat, so the string of them, Values, is sorted one level deeper
	LMSOrdered                   // Values lists the LMS suffixes in order, and the array is cleared
)

// InduceEvent is one step of Induced. Values is valid only during the call.
type InduceEvent struct {
	Kind                       InduceKind
	Depth, Position, Row, From int
	Values                     []int32
}

// inducer reports to an observer. Its callers test it for nil, since they are the innermost loops.
type inducer func(InduceEvent)

func (observe inducer) placed(kind InduceKind, position, row int32, from int) {
	observe(InduceEvent{Kind: kind, Position: int(position), Row: int(row), From: from})
}

func (observe inducer) list(kind InduceKind, values []int32) {
	if observe != nil {
		observe(InduceEvent{Kind: kind, Values: values})
	}
}

func (observe inducer) deeper() inducer {
	if observe == nil {
		return nil
	}
	return func(e InduceEvent) {
		e.Depth++
		observe(e)
	}
}
