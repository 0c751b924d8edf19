package scene

// linkSigns tells, by a panel's ID, what its topic calls the dashed links.
var linkSigns = map[string]string{
	"kmp": "fail", "borders": "fail", "ac": "fail", "failtree": "fail", "rows": "fail",
	"sam": "suffix", "linktree": "suffix", "stree": "suffix", "eertree": "suffix",
}

// SignName returns the message key for a sign of the legend under these panels.
// One kind of line draws both fail links and suffix links, so beside each other they are just links.
func SignName(sign string, panels []*Panel) string {
	own := ""
	for _, p := range panels {
		if sign != "suffix-link" || p.Graph == nil || p.Graph.Kinds&SuffixLink == 0 {
			continue
		}
		kind := linkSigns[p.ID]
		if kind == "" || own != "" && own != "."+kind {
			return "legend." + sign
		}
		own = "." + kind
	}
	return "legend." + sign + own
}
