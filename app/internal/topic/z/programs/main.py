"""The Z array of each word. Reads a count, then that many words."""
import sys


#@ build match
def z_array(s: str) -> list[int]:
    n = len(s)
    z = [n] + [0] * (n - 1)  #@ first
    L, R = 0, -1
    for i in range(1, n):
        j, rest = i - L, R - i + 1
        k = max(rest, 0)  #@ outside touch
        if i <= R and z[j] != rest:
            k = min(z[j], rest)  #@ copy cut
        else:
            while i + k < n and s[k] == s[i + k]:  #@ differ
                k += 1  #@ equal
        if k > 0 and i + k - 1 > R:
            L, R = i, i + k - 1  #@ move
        z[i] = k  #@ record
    return z
#@


#@ match
def match(t: str, p: str) -> list[int]:
    z, m = z_array(p + "\0" + t), len(p)
    return [i - m - 1 for i in range(m + 1, len(z))
            if z[i] == m]  #@ found
#@


for word in sys.stdin.read().split()[1:]:
    print(*z_array(word))
