def solve(s):
    t = "#" + "#".join(s) + "#"
    reach = [0] * len(t)
    centre = right = 0
    for i in range(len(t)):
        k = min(reach[2 * centre - i], right - i) if i < right else 0
        while i - k > 0 and i + k + 1 < len(t) and t[i - k - 1] == t[i + k + 1]:
            k += 1
        if i + k > right:
            centre, right = i, i + k
        reach[i] = k
    return reach[1:-1]


for case in range(int(input())):
    s = input()
    print(*solve(s))
