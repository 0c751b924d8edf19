package view

type outOfWork struct{}

// within runs an algorithm whose observer reports its work to spend, and stops
// it once that passes limit. It returns the work done, and whether it finished.
func within(limit int, run func(spend func(int))) (work int, finished bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != (outOfWork{}) {
			panic(cause)
		}
	}()
	run(func(amount int) {
		if work += amount; work > limit {
			panic(outOfWork{})
		}
	})
	return work, true
}

// capped is within for a search, with a notice if it is cut short.
func (b *builder) capped(run func(spend func(int))) (work int) {
	work, finished := within(b.limits.Work, run)
	if !finished {
		b.notify(Info, "", "limit.work", "limit", b.limits.Work)
		b.Answers["truncated"] = true
	}
	return min(work, b.limits.Work)
}
