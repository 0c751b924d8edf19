// For each word, the number of states of its suffix automaton and of its distinct substrings.
// Reads a count, then that many words.
#include <iostream>
#include <map>
#include <string>
#include <vector>
using namespace std;

struct SuffixAutomaton {
  vector<map<char, int>> next{map<char, int>()};
  vector<int> len{0}, link{-1};
  int last = 0;

  int add_state(int length) {
    next.emplace_back();
    len.push_back(length);
    link.push_back(-1);
    return len.size() - 1;
  }

  void extend(char ch) {
    //@ build
    int cur = add_state(len[last] + 1);  //@ create
    int p = last;
    for (; p != -1 && !next[p].count(ch); p = link[p])
      next[p][ch] = cur;  //@ edge
    if (p == -1) link[cur] = 0;  //@ root
    else if (int q = next[p][ch]; len[p] + 1 == len[q])
      link[cur] = q;  //@ direct
    else {
      int clone = add_state(len[p] + 1);  //@ split
      next[clone] = next[q];
      link[clone] = link[q];
      for (; p != -1 && next[p][ch] == q; p = link[p])
        next[p][ch] = clone;  //@ redirect
      link[q] = link[cur] = clone;  //@ relink
    }
    last = cur;  //@ appended
    //@
  }
};

int main() {
  int cases;
  string t;
  cin >> cases;
  while (cases-- && cin >> t) {
    SuffixAutomaton sam;
    for (char ch : t) sam.extend(ch);
    long long distinct = 0;
    for (size_t v = 1; v < sam.len.size(); v++)
      distinct += sam.len[v] - sam.len[sam.link[v]];
    cout << sam.len.size() << ' ' << distinct << '\n';
  }
}
