package topickit

import (
	"slices"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/linkkey"
	"stringlab/app/link"
)

// Group is a heading of the navigation. Its title is the message "group." + ID.
type Group struct {
	ID     string
	Topics []*Topic
}

// Catalogue is all the topics. The engine imports none of them, and is handed this.
type Catalogue struct {
	form.Forms
	Groups []Group  // in the order of the navigation
	Topics []*Topic // likewise

	guide func(*Builder)
}

// NewCatalogue takes the topics, and a guide that may add to the scene of any of them, or nil.
//
// It also makes their keys known to package link. That is the one global effect: link.Parse is released, and takes no catalogue.
func NewCatalogue(groups []Group, guide func(*Builder)) *Catalogue {
	c := &Catalogue{Groups: groups, guide: guide}
	c.Forms = c.formWithJudge
	for _, g := range groups {
		c.Topics = append(c.Topics, g.Topics...)
	}
	for _, t := range c.Topics {
		for _, in := range t.Inputs {
			linkkey.Add(in.Key)
		}
	}
	return c
}

// Find returns the topic with the given ID, or nil.
func (c *Catalogue) Find(id string) *Topic {
	if k := slices.IndexFunc(c.Topics, func(t *Topic) bool { return t.ID == id }); k >= 0 {
		return c.Topics[k]
	}
	return nil
}

// Judges returns the judges' problems that any page answers.
func (c *Catalogue) Judges() (judges []form.Judge) {
	for _, t := range c.Topics {
		if t.Judges != nil {
			judges = append(judges, t.Judges()...)
		}
	}
	return judges
}

// formWithJudge lets a view read the samples of the judge that its link names.
func (c *Catalogue) formWithJudge(state link.State) form.Form {
	f := c.formOf(state)
	if f.Judges == nil && state.Has("judge") {
		for _, j := range c.Judges() {
			if j.Layout != "" && j.IsNamedIn(state) {
				f.Judges = func() []form.Judge { return []form.Judge{j} }
			}
		}
	}
	return f
}

func (c *Catalogue) formOf(state link.State) form.Form {
	switch t := c.Find(state.View); {
	case t == nil:
		return form.Form{}
	case t.Variant != nil:
		return t.Variant(c, state)
	default:
		return t.PlainForm()
	}
}

// PlainForm is the form of a topic that has no Variant, and what a Variant may start from.
func (t *Topic) PlainForm() form.Form {
	return form.Form{Title: i18n.M(t.ID + ".title"), Intro: []i18n.Msg{i18n.M(t.ID + ".intro")}, Plan: i18n.M(t.ID + ".plan"), Inputs: t.Inputs, Examples: t.Examples, Limit: t.Limit, NewLinkKeys: t.NewLinkKeys}
}
