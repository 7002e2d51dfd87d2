'use strict';

// Adds search and paging, and opens what is packed. All markup that it inserts was escaped when the report was written.
const leastRowsForSearch = 16;
const mostOpenedAtOnce = 400;

async function unpack(holder) {
  const bytes = Uint8Array.from(atob(holder.textContent), letter => letter.charCodeAt(0));
  const text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
  return text.split('\n').slice(0, -1);
}

const copyOf = id => document.getElementById(id).content.firstElementChild.cloneNode(true);
const buttonOf = (tools, name) => tools.querySelector(`[name=${name}]`);
const entities = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#39;': "'", '&amp;': '&' };
const wordsOf = row => row.replace(/<[^>]*>/g, ' ').replace(/&[^;]+;/g, entity => entities[entity]).toLowerCase();

let lastBatch = {};

async function calculation(id) {
  const [, part, index] = /^(p\d+)-v(\d+)$/.exec(id) || [];
  const store = document.getElementById(`${part}-packed`);
  const holder = store && store.children[Math.floor(index / store.dataset.batch)];
  if (holder && !document.getElementById(id)) {
    lastBatch = lastBatch.holder === holder ? lastBatch : { holder, lines: unpack(holder) };
    const markup = (await lastBatch.lines)[index % store.dataset.batch];
    if (markup && !document.getElementById(id)) {
      store.insertAdjacentHTML('beforebegin', markup);
    }
  }

  const valve = part && document.getElementById(id);
  if (valve) {
    valve.open = true;
  }

  return valve;
}

async function goTo(hash) {
  (await calculation(hash.slice(1)))?.scrollIntoView();
}

async function addSearch(table) {
  const body = table.querySelector('tbody');
  const holder = table.querySelector('script');
  if (!holder && body.rows.length < leastRowsForSearch) {
    return;
  }

  const pageSize = body.rows.length;
  const rows = holder ? await unpack(holder) : [...body.rows].map(row => row.outerHTML);
  const tools = copyOf('table-tools');
  const [search, count] = [tools.querySelector('input'), tools.querySelector('output')];
  const [back, next, all, open] = ['back', 'next', 'all', 'open'].map(name => buttonOf(tools, name));
  let [found, first, size, words] = [rows, 0, pageSize, null];

  function describe() {
    const last = Math.min(found.length, first + size);
    count.textContent = last - first === rows.length ? '' : `${last ? `${first + 1}–${last}` : 0} ${count.dataset.of} ${found.length}${search.value ? `: ${search.value}` : ''}`;
    back.hidden = next.hidden = all.hidden = found.length <= size;
    [back.disabled, next.disabled] = [first === 0, last === found.length];
    open.hidden = !table.closest('.schedule') || !table.closest('main').querySelector('[data-batch]');
    open.disabled = last === 0 || last - first > mostOpenedAtOnce;
  }

  function show(from, length) {
    [first, size] = [from, length];
    body.innerHTML = found.slice(first, first + size).join('');
    describe();
  }

  search.oninput = () => {
    const wanted = search.value.toLowerCase().split(/\s+/);
    words ??= rows.map(wordsOf);
    found = rows.filter((_, index) => wanted.every(word => words[index].includes(word)));
    show(0, pageSize);
  };
  back.onclick = () => show(first - size, size);
  next.onclick = () => show(first + size, size);
  all.onclick = () => show(0, found.length);
  open.onclick = async () => {
    const links = [...body.querySelectorAll('a')];
    for (const link of links) {
      await calculation(link.hash.slice(1));
    }

    await goTo(links[0].hash);
  };
  table.prepend(tools);
  describe();
}

for (const section of document.querySelectorAll('.calculations')) {
  const tools = copyOf('calculation-tools');
  const setAll = open => section.querySelectorAll('.valve').forEach(valve => { valve.open = open; });
  buttonOf(tools, 'expand').onclick = () => setAll(true);
  buttonOf(tools, 'collapse').onclick = () => setAll(false);
  section.querySelector('h2').after(tools);
}

document.addEventListener('click', event => goTo(event.target.closest('a')?.hash ?? ''));
window.addEventListener('hashchange', () => goTo(location.hash));
document.body.classList.toggle('scripted', 'DecompressionStream' in window);
Promise.all([...document.querySelectorAll('section > .table, .cause .table')].map(addSearch)).then(() => goTo(location.hash));
