"""The boundaries of each word's LZ77 factors. With the
argument lz78 it prints those of LZ78, with lzw the codes,
and with triples the triples. All are decoded as a check.
Reads a count, then that many words; for triples, each
with its window and its longest match."""
import sys


def suffix_array(s: str) -> list[int]:
    """By doubling, in O(n log^2 n). SA-IS would take O(n)."""
    rank, k = [ord(ch) for ch in s], 1
    while k < len(s):
        keys = list(zip(rank, rank[k:] + [-1] * k))
        ranks = {x: r for r, x in enumerate(sorted(keys))}
        rank, k = [ranks[x] for x in keys], 2 * k
    return sorted(range(len(s)), key=lambda i: rank[i])


def lz77(s: str) -> list[tuple]:
    """Pairs (src, k), or (character, 0). O(n) once sorted."""
    n, out = len(s), []
    #@ lz77
    # Of the suffixes that start before i, up[i] and
    # down[i] are the nearest to it in sorted order.
    up, down, stack = [-1] * n, [-1] * n, []
    for i in suffix_array(s):
        while stack and stack[-1] > i:
            down[stack.pop()] = i
        if stack:
            up[i] = stack[-1]
        stack.append(i)

    def shared(src: int, i: int) -> int:
        if src < 0:
            return 0
        k = 0
        while i + k < n and s[src + k] == s[i + k]:
            k += 1
        return k

    i = 0
    while i < n:
        above = shared(up[i], i)  #@ above noneAbove
        below = shared(down[i], i)  #@ below noneBelow
        src = up[i] if above >= below else down[i]
        k = max(above, below)
        if k == 0:
            out.append((s[i], 0))  #@ literal
        else:
            out.append((src, k))  #@ copy
        i += max(k, 1)
    #@
    return out


def lz78(s: str) -> list[tuple[int, str]]:
    """Pairs (v, ch); the last may lack its ch. O(n)."""
    out = []
    #@ lz78
    next, v = [{}], 0  # the trie, and its root
    for j in range(len(s)):
        if s[j] in next[v]:
            v = next[v][s[j]]  #@ follow
        else:
            out.append((v, s[j]))  #@ extend
            next[v][s[j]] = len(next)
            next.append({})
            v = 0
    if v != 0:
        out.append((v, ""))  #@ rest
    #@
    return out


def triples(s: str, window: int, ahead: int) -> list[tuple]:
    """O(n * window)."""
    n, out = len(s), []
    #@ encode
    i = 0
    while i < n:
        dist = length = 0  #@ look
        most = min(ahead, n - 1 - i)  # leaves a next
        for d in range(1, min(window, i) + 1):
            k = 0
            while k < most and s[i - d + k] == s[i + k]:
                k += 1
            if k > length:
                dist, length = d, k  #@ longer overlap
        out.append((dist, length, s[i + length]))  #@ write bare
        i += length + 1
    #@
    return out


def decode_triples(triples: list[tuple]) -> str:
    #@ decode
    out = []
    for dist, length, next in triples:
        # One by one: a copy may read its own output.
        for _ in range(length):
            out.append(out[-dist])  #@ repeat
        out.append(next)  #@ append
    #@
    return "".join(out)


def lzw(s: str, letters: list[str]) -> list[int]:
    """The letters have the first codes. O(n)."""
    out = []
    #@ lzwEncode
    # w is held as its code; next[w][ch] is that of w+ch.
    next = [{} for _ in letters]
    w = letters.index(s[0])  #@ begin
    for ch in s[1:]:
        if ch in next[w]:
            w = next[w][ch]  #@ grow
        else:
            out.append(w)  #@ miss
            next[w][ch] = len(next)
            next.append({})
            w = letters.index(ch)
    out.append(w)  #@ flush
    #@
    return out


def decode_lzw(codes: list[int], letters: list[str]) -> str:
    #@ lzwDecode
    dictionary = list(letters)
    w = dictionary[codes[0]]  #@ first
    out = [w]
    for code in codes[1:]:
        prev = w
        if code < len(dictionary):
            w = dictionary[code]  #@ known
        else:  # it is the entry about to be added
            w = prev + prev[0]  #@ unknown
        out.append(w)
        dictionary.append(prev + w[0])  #@ add
    #@
    return "".join(out)


def boundaries77(s: str) -> list[int]:
    cuts, out = [0], []
    for src, k in lz77(s):
        if k == 0:
            out.append(src)
        for j in range(k):
            out.append(out[src + j])
        cuts.append(len(out))
    assert "".join(out) == s
    return cuts


def boundaries78(s: str) -> list[int]:
    cuts, factors = [0], [""]
    for v, ch in lz78(s):
        factors.append(factors[v] + ch)
        cuts.append(cuts[-1] + len(factors[-1]))
    assert "".join(factors) == s
    return cuts


def lzw_codes(s: str) -> list[int]:
    letters = sorted(set(s))
    codes = lzw(s, letters)
    assert decode_lzw(codes, letters) == s
    return codes


def flat_triples(s: str, window: str, ahead: str) -> list:
    out = triples(s, int(window), int(ahead))
    assert decode_triples(out) == s
    return [value for triple in out for value in triple]


TASKS = {"lz77": boundaries77, "lz78": boundaries78,
         "lzw": lzw_codes, "triples": flat_triples}
task = TASKS[sys.argv[1] if sys.argv[1:] else "lz77"]
for line in sys.stdin.read().splitlines()[1:]:
    if line.strip():
        print(*task(*line.split()))
