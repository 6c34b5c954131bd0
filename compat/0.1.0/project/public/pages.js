document.currentScript.data=[[["Guide","guide.html"]],[["abacus","abacus.n.html"],["tally","tally.n.html"]]]
