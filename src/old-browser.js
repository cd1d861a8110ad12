// ES5, so that it runs where the game's own script cannot even be parsed.
(function () {
  // By language tag; the build puts them in.
  var WORDS = START_UP_WORDS;

  function language() {
    var linked = /[?&]lang=([^&]+)/i.exec(location.search);
    var base = String(linked ? linked[1] : navigator.language)
      .toLowerCase()
      .split('-')[0];
    for (var tag in WORDS) if (tag.split('-')[0] === base) return tag;
    return 'en';
  }

  function explain(trouble) {
    var message = document.createElement('p');
    message.className = 'cannot-run';
    message.setAttribute('role', 'alert');
    message.lang = language();
    message.appendChild(document.createTextNode(WORDS[message.lang][trouble]));
    document.body.appendChild(message);
  }

  // Nothing uses eval, but before Chromium 97, Firefox 102 and Safari 16 only 'unsafe-eval' allows WebAssembly.
  // Every browser that has both of these functions is newer than that.
  var isCurrent = Array.prototype.findLast && window.AbortSignal && AbortSignal.timeout;
  var policy = document.createElement('meta');
  policy.httpEquiv = 'Content-Security-Policy';
  policy.content = "script-src 'self' " + (isCurrent ? "'wasm-unsafe-eval'" : "'unsafe-eval'");
  document.head.appendChild(policy);

  // Both came with Chromium 85, Firefox 79 and Safari 14.
  if (!String.prototype.replaceAll || typeof Promise === 'undefined' || !Promise.any) {
    explain('tooOld');
    return;
  }
  window.addEventListener('load', function () {
    if (!window.wavecade) explain('failed');
  });
})();
