"""The suffix array of each word, by SA-IS, in O(n).
Reads a count, then that many words."""
import sys


#@ types recursion
def types(s: list[int]) -> list[str]:
    type = ["L"] * len(s)  # the last stays L  #@ end
    for i in reversed(range(len(s) - 1)):
        if s[i] == s[i + 1]:
            type[i] = type[i + 1]  #@ same
        else:
            type[i] = "S" if s[i] < s[i + 1] else "L"  #@ differ
    return type
#@

#@ types recursion

# The bucket of ch is rows start[ch] to start[ch+1] - 1.
def buckets(s: list[int]) -> list[int]:
    start = [0] * (max(s) + 2)
    for ch in s:
        start[ch + 1] += 1
    for ch in range(1, len(start)):
        start[ch] += start[ch - 1]  #@ buckets
    return start
#@

#@ recursion

#@ stretches induce recursion
def induce(s, type, lms) -> list[int]:
    n = len(s)
    sa, start = [-1] * n, buckets(s)
    end = start[1:]
    for p in reversed(lms):
        end[s[p]] -= 1
        sa[end[s[p]]] = p  #@ seed
    end = start[1:]  # the last scan needs it afresh
    sa[start[s[n - 1]]] = n - 1  #@ first
    start[s[n - 1]] += 1
    for p in sa:  # meets what it has placed, too
        if p > 0 and type[p - 1] == "L":
            sa[start[s[p - 1]]] = p - 1  #@ left
            start[s[p - 1]] += 1
    for p in reversed(sa):
        if p > 0 and type[p - 1] == "S":
            end[s[p - 1]] -= 1
            sa[end[s[p - 1]]] = p - 1  #@ right
    return sa

#@

#@ stretches recursion
# names[k] is the rank of the stretch at lms[k].
def name_stretches(s, type, lms) -> list[int]:
    index = {p: k for k, p in enumerate(lms)}
    names, name, before = [0] * len(lms), -1, []
    for p in induce(s, type, lms):
        if p not in index:
            continue
        k = index[p]
        stretch = [-1]  # the last is like no other
        if k + 1 < len(lms):
            stretch = s[p : lms[k + 1] + 1]
        if stretch != before:
            name += 1  #@ name
        names[k] = name  #@ repeat
        before = stretch
    return names

#@

#@ stretches induce recursion
def sais(s: list[int]) -> list[int]:
    type = types(s)
    lms = [i for i in range(1, len(s))
           if type[i - 1] == "L" and type[i] == "S"]
    if len(lms) >= 2:
        names = name_stretches(s, type, lms)
        if max(names) < len(lms) - 1:  # names repeat
            order = sais(names)  #@ recurse
        else:
            order = [0] * len(lms)
            for k, name in enumerate(names):
                order[name] = k
        lms = [lms[k] for k in order]  #@ ordered
    return induce(s, type, lms)
#@


for word in sys.stdin.read().split()[1:]:
    print(*sais([ord(ch) for ch in word]))
