// The LF mapping of each word's Burrows-Wheeler transform.
// With the argument bwt it prints the transform, and with
// unbwt it reads transforms and prints their words.
// Reads a count, then that many words.
#include <algorithm>
#include <cassert>
#include <iostream>
#include <map>
#include <numeric>
#include <optional>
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

// The last column L, and the suffix array. O(n) once sorted.
pair<string, vector<int>> bwt(const string& text) {
  //@ transform
  string t = text + '$', L;
  vector<int> sa = suffix_array(t);  //@ sort
  for (int i : sa) {
    if (i == 0) L += '$';  //@ wrap
    else L += t[i - 1];  //@ read
  }
  //@
  return {L, sa};
}

//@ mapping
// C[ch] is the first row of F with ch.
vector<int> first_rows(const string& L) {
  vector<int> C(129);  // for ASCII
  for (char ch : L) C[ch + 1]++;
  for (int ch = 1; ch < 129; ch++) C[ch] += C[ch - 1];  //@ count
  return C;
}

vector<int> lf_mapping(const string& L) {
  vector<int> C = first_rows(L), seen(128);
  vector<int> lf(L.size());
  for (size_t row = 0; row < L.size(); row++) {
    char ch = L[row];
    lf[row] = C[ch] + seen[ch];  //@ map
    seen[ch]++;
  }
  return lf;
}
//@

// The text whose transform is L, if there is one. O(n).
optional<string> invert(const string& L) {
  vector<int> lf = lf_mapping(L);
  int n = L.size() - 1;
  //@ invert
  string t(n, '?');
  int row = 0, i = n - 1;
  while (L[row] != '$') {
    t[i--] = L[row];  //@ recover take
    row = lf[row];
  }
  if (i >= 0) return nullopt;  // rows were missed  //@ early
  return t;  //@ end
  //@
}

struct Index {
  vector<int> sa, C;
  map<char, vector<int>> counts;

  // O(n) time and memory for each different character.
  Index(const string& L, const vector<int>& sa)
      : sa(sa), C(first_rows(L)) {
    for (char ch : L) counts[ch] = {0};
    for (auto& [ch, sums] : counts)
      for (char last : L)
        sums.push_back(sums.back() + (last == ch));
  }

  int occ(char ch, int r) {
    return counts.count(ch) ? counts[ch][r] : 0;
  }

  // The starts of p. It finds their rows in O(m).
  vector<int> search(const string& p) {
    int n = sa.size() - 1, m = p.size();
    //@ backward locate
    // occ(ch, r) counts ch in L before row r.
    int lo = 0, hi = n + 1;
    for (int k = m - 1; k >= 0; k--) {
      char ch = p[k];
      lo = C[ch] + occ(ch, lo);  //@ narrow
      hi = C[ch] + occ(ch, hi);
      if (lo == hi) return {};  //@ none
    }
    vector<int> starts;
    for (int row = lo; row < hi; row++)
      starts.push_back(sa[row]);  //@ found
    sort(starts.begin(), starts.end());
    return starts;
    //@
  }
};

// Checks the inversion, and the search against a plain one.
void check(const string& text, const string& L,
           const vector<int>& sa) {
  assert(invert(L) == text);
  assert(!invert('$' + text));
  Index index(L, sa);
  for (string p : {"a", "ab", "bab", "aabaa"}) {
    vector<int> plain;
    for (size_t i = 0; i < text.size(); i++)
      if (text.compare(i, p.size(), p) == 0)
        plain.push_back(i);
    assert(index.search(p) == plain);
  }
}

int main(int argc, char** argv) {
  string task = argc > 1 ? argv[1] : "lf", word;
  int cases;
  cin >> cases;
  while (cases-- && cin >> word) {
    if (task == "unbwt") {
      cout << invert(word).value_or("no transform") << '\n';
      continue;
    }
    auto [L, sa] = bwt(word);
    check(word, L, sa);
    if (task == "bwt") {
      cout << L << '\n';
      continue;
    }
    vector<int> lf = lf_mapping(L);
    for (size_t row = 0; row < lf.size(); row++)
      cout << lf[row] << " \n"[row + 1 == lf.size()];
  }
}
