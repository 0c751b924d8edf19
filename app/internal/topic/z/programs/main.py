"""The Z array of each word. Reads a count, then that many words."""
import sys


#@ build match
def z_array(s: str) -> list[int]:
    n = len(s)
    z = [n] + [0] * (n - 1)  #@ first
    L, R = 0, -1
    for i in range(1, n):
        j, rest = i - L, R - i + 1
        if i <= R and z[j] != rest:
            z[i] = min(z[j], rest)  #@ copy cut
            continue
        k = max(rest, 0)  #@ outside touch
        while i + k < n and s[k] == s[i + k]:  #@ equal differ
            k += 1
        if k > 0 and i + k - 1 > R:
            L, R = i, i + k - 1  #@ move
        z[i] = k  #@ record
    return z
#@


for word in sys.stdin.read().split()[1:]:
    print(*z_array(word))
