// Package web holds the site's static files, for the build command.
package web

import "embed"

// Files holds the page's template, icon, style sheets and scripts.
//
//go:embed index.html icon.svg css/*.css js/*.js workers/*.js
var Files embed.FS
