// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepper.H"
#include "errorTable.H"
#include "plots.H"

namespace swm
{
namespace
{

const char* const stepper = R"(<div id="stepper">
<p><button id="back" aria-label="Previous time">&#9664;</button>
<button id="on" aria-label="Next time">&#9654;</button>
<button id="play">Play</button>
<input id="step" type="range" min="0" aria-label="Time" style="width: 50%">
<output id="time"></output></p>
<svg id="view" viewBox="0 0 1100 380" role="img" font-size="13"
     aria-label="The surface over the bed"></svg>
</div>
<script>
(() => {
const [times, cases] = flow;
const byId = id => document.getElementById(id);
const add = (tag, attributes, text) => {
    const view = byId('view');
    const node = document.createElementNS(view.namespaceURI, tag);
    for (const key in attributes) node.setAttribute(key, attributes[key]);
    node.textContent = text ?? '';
    return view.appendChild(node);
};

// From the values to the picture, with a grid line at each round number
const axis = (values, margin, from, to, drawTick) => {
    let low = values.reduce((a, b) => Math.min(a, b));
    let high = values.reduce((a, b) => Math.max(a, b));
    const room = margin * (high - low) || (high > low ? 0 : 1);
    low -= room;
    high += room;
    const place = value => from + (value - low) / (high - low) * (to - from);
    const power = 10 ** Math.floor(Math.log10((high - low) / 4));
    const step = power * [5, 2, 1].find(n => (high - low) / (n * power) >= 3.9);
    for (let n = Math.ceil(low / step); n * step <= high; ++n)
        drawTick(place(n * step), +(n * step).toPrecision(12));
    return place;
};
const grid = (d, label, x, y, anchor) => {
    add('path', {d, stroke: '#ddd'});
    add('text', {x, y, 'text-anchor': anchor}, label);
};
const X = axis(cases.flatMap(c => c.x), 0, 80, 1085,
    (x, value) => grid(`M${x} 10V335`, value, x, 353, 'middle'));
const Y = axis(cases.flatMap(c => [c.levels, c.shownBed].flat(2)), 0.05, 335, 10,
    (y, value) => grid(`M80 ${y}H1085`, value, 74, y + 4, 'end'));
add('text', {x: 580, y: 375, 'text-anchor': 'middle'}, 'distance along the line [m]');
add('text', {transform: 'translate(14 172) rotate(-90)', 'text-anchor': 'middle'}, 'level [m]');

const points = (x, y) => x.map((_, i) => X(x[i]) + ',' + Y(y[i])).join(' ');
const under = (x, y) => `${X(x[0])},335 ${points(x, y)} ${X(x.at(-1))},335`;
const [reference] = cases;
const water = add('polygon', {fill: '#6baed6', opacity: 0.25});
const curves = cases.map((c, i) => add('polyline',
    {class: 'surface', fill: 'none', stroke: c.colour, 'stroke-width': i ? 1.5 : 2.5}));
if (reference.shownBed.length)
    add('polygon', {id: 'bed', fill: '#c9b79c', points: under(reference.x, reference.shownBed)});

const slider = byId('step');
const show = step => {
    slider.value = step;
    byId('time').value = `t = ${times[slider.value]} s`;
    water.setAttribute('points', under(reference.x, reference.levels[slider.value]));
    cases.forEach((c, i) => curves[i].setAttribute('points', points(c.x, c.levels[slider.value])));
};
slider.max = times.length - 1;
slider.oninput = () => show(slider.value);
byId('back').onclick = () => show(+slider.value - 1);
byId('on').onclick = () => show(+slider.value + 1);

let timer = null;
byId('play').onclick = () => {
    timer = timer ? clearInterval(timer) : setInterval(
        () => show((+slider.value + 1) % times.length), Math.max(60, 4000 / times.length));
    byId('play').textContent = timer ? 'Stop' : 'Play';
};
show(slider.max);
})();
</script>
)";


//- As a list for the script, with no more values than the picture can show
std::string thinned(const std::vector<double>& values)
{
    const std::size_t n = std::min<std::size_t>(values.size(), 1000);
    std::string list = "[";
    for (std::size_t k = 0; k < n; ++k)
    {
        const double value =
            values[k * (values.size() - 1) / std::max<std::size_t>(n - 1, 1)];
        list += rounded(std::isfinite(value) ? value : 0, 7) + ',';
    }
    return list + ']';
}


//- A flat bed far below would leave the waves no room in the picture
bool showsBed(const results& found)
{
    double least = HUGE_VAL;
    double greatest = 0;
    for (const std::size_t i : found.steppedTimes)
    {
        for (const double h : found.cases[0].times[i].depths.y)
        {
            least = min(least, h);
            greatest = max(greatest, h);
        }
    }
    return !found.isBedFlat() || least < greatest / 2;
}

} // namespace
} // namespace swm


std::string swm::stepperHtml(const results& found)
{
    std::string data = "<script>\nconst flow = [[";
    for (const std::size_t i : found.steppedTimes)
    {
        data += rounded(found.cases[0].times[i].time, 9) + ',';
    }
    data += "], [\n";

    for (std::size_t k = 0; k < found.cases.size(); ++k)
    {
        const caseResult& c = found.cases[k];
        data += "{colour: '" + colourOf(k) + "', x: " + thinned(c.bed.x)
            + ", shownBed: "
            + (k == 0 && showsBed(found) ? thinned(c.bed.y) : "[]")
            + ", levels: [\n";
        for (const std::size_t i : found.steppedTimes)
        {
            data += thinned(c.surface(i).y) + ",\n";
        }
        data += "]},\n";
    }
    return data + "]];\n</script>\n" + stepper;
}
