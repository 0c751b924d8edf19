"""The boundaries of each word's Lyndon factors. Reads a count, then that many words."""
import sys


#@ duval
def duval(s: str) -> list[int]:
    n, i, cuts = len(s), 0, [0]
    while i < n:
        j, k = i + 1, i  #@ start
        while j < n and s[j] >= s[k]:  #@ less end
            if s[j] == s[k]:
                k += 1  #@ equal
            else:
                k = i  #@ greater
            j += 1
        while i <= k:
            i += j - k  #@ factor
            cuts.append(i)
    return cuts
#@


#@ leastRotation
def least_rotation(s: str) -> int:
    n, i, least = len(s), 0, 0
    s += s
    while i < n:
        least, j, k = i, i + 1, i  #@ candidate
        while j < 2 * n and s[j] >= s[k]:  #@ less end
            k = k + 1 if s[j] == s[k] else i  #@ equal greater
            j += 1
        while i <= k:
            i += j - k  #@ skip
    return least  #@ found
#@


for word in sys.stdin.read().split()[1:]:
    if sys.argv[1:] == ["rotation"]:
        print(least_rotation(word))
    else:
        print(*duval(word))
