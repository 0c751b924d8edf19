// Aho-Corasick. Reads a count, then that many lines "text k p1 ... pk".
// Prints how often each pattern occurs in its text.
#include <array>
#include <iostream>
#include <queue>
#include <string>
#include <vector>
using namespace std;

struct Automaton {
  using Row = array<int, 26>;
  vector<Row> next{Row{}}; // the trie; 0 means no edge
  vector<vector<int>> ends{vector<int>()}; // the patterns that end in a state
  vector<int> link, output;
  vector<Row> go; // go[v][ch] is the state after ch, without a loop

  //@ build
  void insert(const string& w, int id) {
    int v = 0;
    for (char letter : w) {
      int ch = letter - 'a';
      if (!next[v][ch]) {
        next[v][ch] = next.size(); //@ create
        next.emplace_back();
        ends.emplace_back();
      }
      v = next[v][ch]; //@ follow
    }
    ends[v].push_back(id); //@ end
  }
  //@

  void build() {
    //@ links
    link.assign(next.size(), -1);
    output = link;
    go = next; // the loop fills in the missing edges
    queue<int> q({0});
    while (!q.empty()) {
      int u = q.front(); q.pop(); //@ dequeue
      for (int ch = 0; ch < 26; ch++) {
        int v = next[u][ch], w = link[u];
        if (!v) {
          go[u][ch] = u ? go[w][ch] : 0; //@ complete completeRoot
          continue;
        }
        while (w >= 0 && !next[w][ch]) //@ probe
          w = link[w];
        link[v] = w < 0 ? 0 : next[w][ch]; //@ link root
        int x = link[v]; q.push(v);
        output[v] = ends[x].size() ? x : output[x]; //@ output
      }
    }
    //@
  }

  vector<int> match(const string& t, int k) {
    //@ match
    vector<int> counts(k);
    int v = 0, n = t.size();
    for (int i = 0; i < n; i++) {
      int ch = t[i] - 'a';
      // In one step: v = go[v][ch];
      while (v && !next[v][ch])
        v = link[v]; //@ fall
      v = next[v][ch]; //@ move stay
      for (int u = v; u >= 0; u = output[u])
        for (int id : ends[u])
          counts[id]++; //@ report reportOutput
    }
    //@
    return counts;
  }
};

int main() {
  int cases;
  cin >> cases;
  while (cases--) {
    string t, w;
    int k;
    cin >> t >> k;
    Automaton ac;
    for (int id = 0; id < k; id++) {
      cin >> w;
      ac.insert(w, id);
    }
    ac.build();
    vector<int> counts = ac.match(t, k);
    for (int id = 0; id < k; id++) cout << (id ? " " : "") << counts[id];
    cout << '\n';
  }
}
