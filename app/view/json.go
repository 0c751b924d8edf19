//go:build !site

package view

import "encoding/json"

// JSON returns the finished result, whatever the step.
func (s *Scene) JSON() ([]byte, error) {
	return json.Marshal(struct {
		View    string           `json:"view"`
		Arrays  map[string][]int `json:"arrays"`
		Answers map[string]any   `json:"answers"`
	}{s.Topic.ID, s.Arrays, s.Answers})
}
