"""A double-array trie. Reads a count, then that many lines "query k w1 ... wk".

Prints how many of the words start with the query.
"""
import sys

#@ pack
from collections import defaultdict, deque


def code(ch):
    return ord(ch) - ord("a") + 1


def pack(nxt, ends):
    base, check = defaultdict(int), defaultdict(int)
    slot_of = {0: 1}  # of each state
    first_free = 2
    waiting = deque([0])  # states whose children need slots
    while waiting:
        v = waiting.popleft()
        slot, letters = slot_of[v], sorted(nxt[v])
        if not letters:
            continue
        trial = max(1, first_free - code(letters[0]))
        while any(check[trial + code(ch)] != 0 for ch in letters):
            trial += 1  # some child's slot is taken
        base[slot] = trial
        for ch in letters:
            u, child = nxt[v][ch], trial + code(ch)
            slot_of[u] = child
            check[child] = -slot if ends[u] else slot
            waiting.append(u)
        while check[first_free] != 0:
            first_free += 1
    return base, check, slot_of
#@


#@ walk
def walk(base, check, q):
    slot = 1
    for ch in q:
        child = base[slot] + code(ch)
        if abs(check[child]) != slot:
            return 0  # no word starts with q
        slot = child
    return slot  # q is a word if check[slot] < 0
#@


def solve(q, words):
    nxt, count, ends = [{}], [len(words)], [0]
    for w in words:
        v = 0
        for ch in w:
            if ch not in nxt[v]:
                nxt[v][ch] = len(nxt)
                nxt.append({})
                count.append(0)
                ends.append(0)
            v = nxt[v][ch]
            count[v] += 1
        ends[v] += 1
    base, check, slot_of = pack(nxt, ends)
    count_in = {slot: count[v] for v, slot in slot_of.items()}
    return count_in.get(walk(base, check, q), 0)


for line in sys.stdin.read().splitlines()[1:]:
    if line.strip():
        query, _, *given = line.split()
        print(solve(query, given))
