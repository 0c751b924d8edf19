def solve(s):
    n = len(s)
    z = [n] + [0] * (n - 1)
    l = r = 0
    for i in range(1, n):
        k = min(z[i - l], r - i) if i < r else 0
        while i + k < n and s[k] == s[i + k]:
            k += 1
        if i + k > r:
            l, r = i, i + k
        z[i] = k
    return z


for case in range(int(input())):
    s = input()
    print(*solve(s))
