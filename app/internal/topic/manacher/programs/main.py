"""Manacher: the length of the longest palindrome around each of a word's 2n-1 centres.

Reads a count, then that many words.
"""
import sys


#@ build
def manacher(s: str) -> list[int]:
    t = "#".join(s)
    last, C, R = len(t) - 1, 0, -1
    lens = [0] * len(t)
    for pos in range(len(t)):
        j, room = 2 * C - pos, R - pos
        k = room if pos < R else 1 - pos % 2  #@ outside touch
        if pos < R and lens[j] < room:
            k = lens[j]  #@ copy
        else:
            while (k < min(pos, last - pos) and
                   t[pos - k - 1] == t[pos + k + 1]):  #@ differ
                k += 2  #@ equal
        lens[pos] = k  #@ record
        if pos + k > R:
            C, R = pos, pos + k  #@ move
    return lens
#@


for word in sys.stdin.read().split()[1:]:
    print(*manacher(word))
