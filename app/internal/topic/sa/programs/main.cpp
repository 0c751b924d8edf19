// The suffix array of each word, or with the argument "rank" or "lcp" that array.
// Reads a count, then that many words.
#include <algorithm>
#include <iostream>
#include <numeric>
#include <string>
#include <utility>
#include <vector>
using namespace std;

// Orders sa stably by a key from -1 to top.
template <class Key>
void counting_sort(vector<int>& sa, int top, Key key) {
  vector<int> next(top + 3), sorted(sa.size());
  for (int i : sa) next[key(i) + 2]++;
  partial_sum(next.begin(), next.end(), next.begin());
  for (int i : sa) sorted[next[key(i) + 1]++] = i;
  sa = sorted;
}

// The rank of each character among those that occur.
vector<int> letter_ranks(const string& s) {
  vector<int> upto(256), rank;
  for (unsigned char ch : s) upto[ch] = 1;
  partial_sum(upto.begin(), upto.end(), upto.begin());
  for (unsigned char ch : s) rank.push_back(upto[ch] - 1);
  return rank;
}

vector<int> suffix_array(const string& s) {
  //@ doubling
  int n = s.size(), w = 1;
  vector<int> sa(n), fresh(n);
  iota(sa.begin(), sa.end(), 0);  // 0, 1, 2, ...
  vector<int> rank = letter_ranks(s);  //@ ranked
  auto first = [&](int i) { return rank[i]; };
  auto second = [&](int i) {  //@ paired
    return i + w < n ? rank[i + w] : -1;
  };
  counting_sort(sa, n, first);
  for (; rank[sa[n - 1]] < n - 1; w *= 2) {
    counting_sort(sa, n, second);  //@ second
    counting_sort(sa, n, first);  //@ stable
    int r = -1;
    pair<int, int> above{-1, -1};
    for (int i : sa) {
      pair<int, int> own{first(i), second(i)};
      if (own != above) r++;  //@ rename renameFirst
      fresh[i] = r, above = own;  //@ tie
    }
    rank = fresh;  //@ doubled sorted
  }
  //@
  return sa;
}

vector<int> ranks(const vector<int>& sa) {
  vector<int> rank(sa.size());
  for (size_t row = 0; row < sa.size(); row++) rank[sa[row]] = row;
  return rank;
}

vector<int> kasai(const string& s, const vector<int>& sa) {
  int n = s.size();
  //@ lcp
  vector<int> rank = ranks(sa), lcp(n);
  for (int i = 0, h = 0; i < n; i++) {
    if (rank[i] == 0) {
      h = 0;  //@ first
      continue;
    }
    int j = sa[rank[i] - 1];  //@ begin
    while (max(i, j) + h < n &&
           s[i + h] == s[j + h])
      h++;  //@ equal
    lcp[rank[i]] = h;  //@ record
    h = max(h - 1, 0);
  }
  //@
  return lcp;
}

int main(int argc, char** argv) {
  string task = argc > 1 ? argv[1] : "sa", s;
  int cases;
  cin >> cases;
  while (cases-- && cin >> s) {
    vector<int> answer = suffix_array(s);
    if (task == "rank") answer = ranks(answer);
    if (task == "lcp") answer = kasai(s, answer);
    for (size_t k = 0; k < answer.size(); k++)
      cout << answer[k] << " \n"[k + 1 == answer.size()];
  }
}
