"""Manacher: the length of the longest palindrome around each of a word's 2n-1 centres.

Reads a count, then that many words.
"""
import sys


#@ build
def manacher(s: str) -> list[int]:
    t = "#".join(s)
    last, C, R = len(t) - 1, 0, -1
    lens = [0] * len(t)
    for c in range(len(t)):
        j, room = 2 * C - c, R - c
        k = room if c < R else 1 - c % 2  #@ outside touch
        if c < R and lens[j] < room:
            k = lens[j]  #@ copy
        else:
            while (k < min(c, last - c) and
                   t[c - k - 1] == t[c + k + 1]):  #@ differ
                k += 2  #@ equal
        lens[c] = k  #@ record
        if c + k > R:
            C, R = c, c + k  #@ move
    return lens
#@


for word in sys.stdin.read().split()[1:]:
    print(*manacher(word))
