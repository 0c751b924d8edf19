"""KMP. Reads a count, then that many words, and prints the fail array of each.

With the argument "count" a case is a text and a pattern, and it prints the number of matches.
"""
import sys


#@ build
def build(p: str) -> list[int]:
    m, k = len(p), 0
    fail = [0] * m  #@ first
    for i in range(1, m):
        while k > 0 and p[i] != p[k]:  #@ differ
            k = fail[k - 1]  #@ fall
        if p[i] == p[k]:  #@ stuck
            k += 1  #@ equal
        fail[i] = k  #@ record
    return fail
#@


#@ match
def match(t: str, p: str) -> list[int]:
    fail, starts = build(p), []
    m, k = len(p), 0
    for i in range(len(t)):
        while k > 0 and t[i] != p[k]:  #@ differ
            k = fail[k - 1]  #@ fall
        if t[i] == p[k]:  #@ stuck
            k += 1  #@ equal
        if k == m:
            starts.append(i - m + 1)  #@ found
            k = fail[k - 1]  #@ resume
    return starts
#@


words = sys.stdin.read().split()[1:]
if sys.argv[1:] == ["count"]:
    for text, pattern in zip(words[::2], words[1::2]):
        print(len(match(text, pattern)))
else:
    for word in words:
        print(*build(word))
