package scene

// SignName returns the message key for a sign of the legend under these panels.
// One kind of line draws both fail links and suffix links, so beside each other they are just links.
func SignName(sign string, panels []*Panel) string {
	hasFail, hasSuffix := false, false
	for _, p := range panels {
		if g := p.Graph; g != nil && g.Kinds&SuffixLink != 0 {
			hasFail, hasSuffix = hasFail || g.Machine.HasFailLinks, hasSuffix || !g.Machine.HasFailLinks
		}
	}
	switch {
	case sign != "suffix-link" || hasFail == hasSuffix:
		return "legend." + sign
	case hasFail:
		return "legend.suffix-link.fail"
	}
	return "legend.suffix-link.suffix"
}
