module stringlab/cmd/build/peers

go 1.26.0

require stringlab v0.0.0

require github.com/BobuSumisu/aho-corasick v1.0.3

replace stringlab => ../../..
