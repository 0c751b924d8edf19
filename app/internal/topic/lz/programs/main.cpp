// The boundaries of each word's LZ77 factors. With the
// argument lz78 it prints those of LZ78, with lzw the codes,
// and with triples the triples. All are decoded as a check.
// Reads a count, then that many words; for triples, each
// with its window and its longest match.
#include <algorithm>
#include <cassert>
#include <iostream>
#include <map>
#include <numeric>
#include <set>
#include <string>
#include <vector>
using namespace std;

// By doubling, in O(n log^2 n). SA-IS would take O(n).
vector<int> suffix_array(const string& s) {
  int n = s.size();
  vector<int> sa(n), rank(s.begin(), s.end());
  iota(sa.begin(), sa.end(), 0);
  for (int k = 1; k < n; k *= 2) {
    vector<pair<int, int>> key(n);
    for (int i = 0; i < n; i++)
      key[i] = {rank[i], i + k < n ? rank[i + k] : -1};
    sort(sa.begin(), sa.end(),
         [&](int i, int j) { return key[i] < key[j]; });
    for (int row = 0; row < n; row++) {
      bool tie = row && key[sa[row]] == key[sa[row - 1]];
      rank[sa[row]] = tie ? rank[sa[row - 1]] : row;
    }
  }
  return sa;
}

// Pairs (src, k), or (character, 0). O(n) once sorted.
vector<pair<int, int>> lz77(const string& s) {
  int n = s.size();
  vector<pair<int, int>> out;
  //@ lz77
  // Of the suffixes that start before i, up[i] and
  // down[i] are the nearest to it in sorted order.
  vector<int> up(n, -1), down(n, -1), stack;
  for (int i : suffix_array(s)) {
    while (!stack.empty() && stack.back() > i) {
      down[stack.back()] = i;
      stack.pop_back();
    }
    if (!stack.empty()) up[i] = stack.back();
    stack.push_back(i);
  }
  auto shared = [&](int src, int i) {
    if (src < 0) return 0;
    int k = 0;
    while (i + k < n && s[src + k] == s[i + k]) k++;
    return k;
  };
  for (int i = 0; i < n;) {
    int above = shared(up[i], i);  //@ above noneAbove
    int below = shared(down[i], i);  //@ below noneBelow
    int src = above >= below ? up[i] : down[i];
    int k = max(above, below);
    if (k == 0) out.push_back({s[i], 0});  //@ literal
    else out.push_back({src, k});  //@ copy
    i += max(k, 1);
  }
  //@
  return out;
}

// Pairs (v, ch); the last may lack its ch. O(n).
vector<pair<int, string>> lz78(const string& s) {
  int n = s.size();
  vector<pair<int, string>> out;
  //@ lz78
  vector<map<char, int>> next(1);  // the trie
  int v = 0;
  for (int j = 0; j < n; j++) {
    if (next[v].count(s[j])) {
      v = next[v][s[j]];  //@ follow
    } else {
      out.push_back({v, s.substr(j, 1)});  //@ extend
      next[v][s[j]] = next.size();
      next.emplace_back();
      v = 0;
    }
  }
  if (v != 0) out.push_back({v, ""});  //@ rest
  //@
  return out;
}

struct Triple {
  int dist, len;
  char next;
};

// O(n * window).
vector<Triple> triples(const string& s, int window,
                       int ahead) {
  int n = s.size();
  vector<Triple> out;
  //@ encode
  for (int i = 0; i < n;) {
    int dist = 0, len = 0;  //@ look
    int most = min(ahead, n - 1 - i);  // leaves a next
    for (int d = 1; d <= min(window, i); d++) {
      int k = 0;
      while (k < most && s[i - d + k] == s[i + k]) k++;
      if (k > len) { dist = d; len = k; }  //@ longer overlap
    }
    out.push_back({dist, len, s[i + len]});  //@ write bare
    i += len + 1;
  }
  //@
  return out;
}

string decode_triples(const vector<Triple>& triples) {
  //@ decode
  string out;
  for (auto [dist, len, next] : triples) {
    // One by one: a copy may read its own output.
    for (int k = 0; k < len; k++)
      out += out[out.size() - dist];  //@ repeat
    out += next;  //@ append
  }
  //@
  return out;
}

// The letters have the first codes. O(n).
vector<int> lzw(const string& s, const string& letters) {
  int n = s.size();
  vector<int> out;
  //@ lzwEncode
  // w is held as its code; next[w][ch] is that of w+ch.
  vector<map<char, int>> next(letters.size());
  int w = letters.find(s[0]);  //@ begin
  for (int j = 1; j < n; j++) {
    char ch = s[j];
    if (next[w].count(ch)) {
      w = next[w][ch];  //@ grow
    } else {
      out.push_back(w);  //@ miss
      next[w][ch] = next.size();
      next.emplace_back();
      w = letters.find(ch);
    }
  }
  out.push_back(w);  //@ flush
  //@
  return out;
}

string decode_lzw(const vector<int>& codes,
                  const string& letters) {
  //@ lzwDecode
  vector<string> dictionary;
  for (char ch : letters) dictionary.push_back({ch});
  string w = dictionary[codes[0]], out = w;  //@ first
  for (size_t k = 1; k < codes.size(); k++) {
    size_t code = codes[k];
    string prev = w;
    if (code < dictionary.size())
      w = dictionary[code];  //@ known
    else  // it is the entry about to be added
      w = prev + prev[0];  //@ unknown
    out += w;
    dictionary.push_back(prev + w[0]);  //@ add
  }
  //@
  return out;
}

vector<int> boundaries77(const string& s) {
  vector<int> cuts = {0};
  string out;
  for (auto [src, k] : lz77(s)) {
    if (k == 0) out += char(src);
    for (int j = 0; j < k; j++) out += out[src + j];
    cuts.push_back(out.size());
  }
  assert(out == s);
  return cuts;
}

vector<int> boundaries78(const string& s) {
  vector<int> cuts = {0};
  vector<string> factors = {""};
  string out;
  for (auto [v, ch] : lz78(s)) {
    factors.push_back(factors[v] + ch);
    out += factors.back();
    cuts.push_back(out.size());
  }
  assert(out == s);
  return cuts;
}

vector<int> lzw_codes(const string& s) {
  set<char> used(s.begin(), s.end());
  string letters(used.begin(), used.end());
  vector<int> codes = lzw(s, letters);
  assert(decode_lzw(codes, letters) == s);
  return codes;
}

void print(const vector<int>& out) {
  for (size_t k = 0; k < out.size(); k++)
    cout << out[k] << " \n"[k + 1 == out.size()];
}

void print_triples(const string& s, int window, int ahead) {
  vector<Triple> out = triples(s, window, ahead);
  assert(decode_triples(out) == s);
  for (size_t k = 0; k < out.size(); k++)
    cout << out[k].dist << ' ' << out[k].len << ' '
         << out[k].next << " \n"[k + 1 == out.size()];
}

int main(int argc, char** argv) {
  string task = argc > 1 ? argv[1] : "lz77", s;
  int cases, window, ahead;
  cin >> cases;
  while (cases-- && cin >> s) {
    if (task == "triples" && cin >> window >> ahead)
      print_triples(s, window, ahead);
    else if (task == "lzw") print(lzw_codes(s));
    else if (task == "lz78") print(boundaries78(s));
    else print(boundaries77(s));
  }
}
