// The suffix array of each word, by SA-IS, in O(n).
// Reads a count, then that many words.
#include <algorithm>
#include <iostream>
#include <string>
#include <vector>
using namespace std;
using Ints = vector<int>;

int largest(const Ints& s) {
  return *max_element(s.begin(), s.end());
}

//@ types recursion
string types(const Ints& s) {
  int n = s.size();
  string type(n, 'L');  // the last stays L  //@ end
  for (int i = n - 2; i >= 0; i--) {
    if (s[i] == s[i + 1]) type[i] = type[i + 1];  //@ same
    else type[i] = s[i] < s[i + 1] ? 'S' : 'L';  //@ differ
  }
  return type;
}

// The bucket of ch is rows start[ch] to start[ch+1] - 1.
Ints buckets(const Ints& s) {
  Ints start(largest(s) + 2);
  for (int ch : s) start[ch + 1]++;
  for (size_t ch = 1; ch < start.size(); ch++)
    start[ch] += start[ch - 1];  //@ buckets
  return start;
}
//@ recursion

//@ stretches induce recursion
Ints induce(const Ints& s, const string& type,
            const Ints& lms) {
  int n = s.size();
  Ints sa(n, -1), start = buckets(s);
  Ints end(start.begin() + 1, start.end());
  Ints tail = end;  // the last scan needs end afresh
  for (int k = int(lms.size()) - 1; k >= 0; k--)
    sa[--tail[s[lms[k]]]] = lms[k];  //@ seed
  sa[start[s[n - 1]]++] = n - 1;  //@ first
  for (int row = 0; row < n; row++) {
    int p = sa[row];
    if (p > 0 && type[p - 1] == 'L')
      sa[start[s[p - 1]]++] = p - 1;  //@ left
  }
  for (int row = n - 1; row >= 0; row--) {
    int p = sa[row];
    if (p > 0 && type[p - 1] == 'S')
      sa[--end[s[p - 1]]] = p - 1;  //@ right
  }
  return sa;
}

//@ stretches recursion
// names[k] is the rank of the stretch at lms[k].
Ints name_stretches(const Ints& s, const string& type,
                    const Ints& lms) {
  int m = lms.size(), name = -1;
  Ints index(s.size(), -1), names(m), before;
  for (int k = 0; k < m; k++) index[lms[k]] = k;
  for (int p : induce(s, type, lms)) {
    int k = index[p];
    if (k < 0) continue;
    Ints stretch = {-1};  // the last is like no other
    if (k + 1 < m)
      stretch.assign(&s[p], &s[lms[k + 1]] + 1);
    if (stretch != before) name++;  //@ name
    names[k] = name;  //@ repeat
    before = stretch;
  }
  return names;
}

//@ stretches induce recursion
Ints sais(const Ints& s) {
  string type = types(s);
  Ints lms;
  for (size_t i = 1; i < s.size(); i++)
    if (type[i - 1] == 'L' && type[i] == 'S')
      lms.push_back(i);
  int m = lms.size();
  if (m >= 2) {
    Ints names = name_stretches(s, type, lms), order(m);
    if (largest(names) < m - 1)  // names repeat
      order = sais(names);  //@ recurse
    else
      for (int k = 0; k < m; k++) order[names[k]] = k;
    for (int& k : order) k = lms[k];
    lms = order;  //@ ordered
  }
  return induce(s, type, lms);
}
//@

int main() {
  int cases;
  string word;
  cin >> cases;
  while (cases-- && cin >> word) {
    Ints sa = sais(Ints(word.begin(), word.end()));
    for (size_t i = 0; i < sa.size(); i++)
      cout << sa[i] << " \n"[i + 1 == sa.size()];
  }
}
