// SPDX-License-Identifier: GPL-3.0-or-later

#include "report.H"
#include "errorTable.H"
#include "plots.H"
#include "stepper.H"
#include "verdict.H"

#include <sstream>

namespace swm
{
namespace
{

const char* const style = R"(<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
body { font: 16px/1.45 system-ui, sans-serif; color: #222; max-width: 1100px;
       margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; width: 100% }
th, td { padding: .35em .6em; text-align: right; border-bottom: 1px solid #ddd }
th:first-child { text-align: left }
td { font-variant-numeric: tabular-nums }
small { display: block; font-weight: normal; color: #666 }
.best { background: #d5f0dd; font-weight: bold }
img { max-width: 100% }
#verdict { background: #f4f6f8; padding: .1em 1em; margin-bottom: 1.5em }
#verdict p:first-child { font-weight: bold }
</style>
)";

std::string escaped(const std::string& text)
{
    std::string safe;
    for (const char c : text)
    {
        safe += std::string_view("<>&\"'").find(c) == std::string_view::npos
            ? std::string(1, c)
            : "&#" + std::to_string(c) + ';';
    }
    return safe;
}

std::string base64(const std::string& bytes)
{
    const char* const digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    std::string text;
    for (std::size_t i = 0; i < bytes.size(); i += 3)
    {
        unsigned group = 0;
        for (std::size_t k = i; k < i + 3; ++k)
        {
            group = group << 8
                | (k < bytes.size() ? static_cast<unsigned char>(bytes[k]) : 0);
        }
        for (std::size_t k = 0; k < 4; ++k)
        {
            text += i + k <= bytes.size() ? digits[group >> (18 - 6 * k) & 63]
                                          : '=';
        }
    }
    return text;
}

std::string section(
    const std::string& title,
    const std::string& caption,
    const std::string& png)
{
    return "<h2>" + title + "</h2>\n<p>" + escaped(caption)
        + "</p>\n<img alt=\"" + title + "\" src=\"data:image/png;base64,"
        + base64(png) + "\">\n";
}

std::string verdictHtml(const results& found)
{
    std::string html = "<div id=\"verdict\">";
    for (const paragraph& p : verdict(found))
    {
        html += "<p>" + escaped(p.text) + "</p>\n"
            + (p.items.empty() ? "" : "<ul>");
        for (const std::string& item : p.items)
        {
            html += "<li>" + escaped(item) + "</li>\n";
        }
        html += p.items.empty() ? "" : "</ul>\n";
    }
    return html + "</div>\n";
}


//- The case's name, after a square of its colour
std::string keyOf(const results& found, const std::size_t i)
{
    return "<span style=\"color:" + colourOf(i) + "\">&#9632;</span> "
        + escaped(found.cases[i].name);
}


std::string surfaceSection(const results& found)
{
    std::string html =
        "<h2>Surface</h2>\n<p>Along the line " + escaped(found.line) + '.';
    for (std::size_t i = 0; i < found.cases.size(); ++i)
    {
        html += ' ' + keyOf(found, i);
    }
    return html + "</p>\n" + stepperHtml(found);
}


std::string summaryTable(const results& found)
{
    const std::vector<summaryColumn> columns = summary(found);

    std::ostringstream html;
    html << "<table>\n<tr><th>Case</th>";
    for (const summaryColumn& column : columns)
    {
        html << "<th>" << column.title << "<small>" << column.unit
             << "</small></th>";
    }
    for (std::size_t i = 0; i < found.cases.size(); ++i)
    {
        const caseResult& c = found.cases[i];
        html << "</tr>\n<tr><th>" << keyOf(found, i) << "<small>"
             << escaped(c.description) << (i == 0 ? ", the reference" : "")
             << (c.mappedShare ? ", mapped" : "") << "</small></th>";
        for (const summaryColumn& column : columns)
        {
            html << (column.isBest(i) ? "<td class=\"best\">" : "<td>")
                 << rounded(column.values[i]) << "</td>";
        }
    }
    html << "</tr>\n</table>\n";
    return html.str();
}

std::string notes(const results& found)
{
    const std::vector<timeResult>& times = found.cases[0].times;

    std::ostringstream html;
    html << "<p>"
         << (found.cases.size() > 2
                 ? "<span class=\"best\">Green</span> marks the closest to the "
                   "reference, and those within 1 % of it. "
                 : "")
         << "Errors are mean absolute differences over "
         << escaped(found.region) << " and the "
         << times.size() - found.firstCounted << " times from "
         << times[found.firstCounted].time << " to " << times.back().time
         << " s. The profile is measured from 0.1 to 0.9 of the depth. "
         << (found.hasFront ? "The front is the outermost crossing of h = "
                     + rounded(found.level)
                     + " m. The half-height front is the middle of the leading "
                       "jump, as Zhou, Huang and "
                       "Christlieb find it. "
                            : "")
         << "A dash means that there was nothing to measure, or no solver's "
            "log.</p>\n";

    for (const caseResult& c : found.cases)
    {
        if (c.mappedShare)
        {
            html << "<p><b>" << escaped(c.name)
                 << "</b> has another mesh. Its errors were mapped to the "
                    "reference's columns, and cover "
                 << rounded(100 * *c.mappedShare, 3)
                 << " % of their area.</p>\n";
        }
    }
    return html.str();
}

} // namespace
} // namespace swm


std::string swm::reportHtml(const results& found)
{
    const std::string title = "Comparison with " + escaped(found.cases[0].name);

    std::string html = reportStart + (style + ("<title>" + title))
        + "</title>\n<h1>" + title + "</h1>\n" + verdictHtml(found)
        + summaryTable(found) + notes(found) + surfaceSection(found)
        + section(found.isBedFlat() ? "Depth" : "Surface over the bed",
                  "Along the same line.",
                  plotDepths(found))
        + section("Mean velocity",
                  "Its part along the same line.",
                  plotVelocities(found));
    for (std::size_t k = 0; k < found.points.size(); ++k)
    {
        html += section(
            "Velocity profile",
            "At " + found.points[k] + '.',
            plotProfiles(found, k));
    }
    if (found.hasFront)
    {
        html +=
            section("Front", "Its position on the line.", plotFronts(found));
    }
    html += section(
        "Errors",
        "Mean absolute differences from the reference.",
        plotErrors(found));
    if (!found.cases[0].map.values.empty())
    {
        html += section(
            "Maps",
            "The reference's depth at the last time, and each case's depth "
            "less that, in m.",
            plotMaps(found));
    }
    return html + "</html>\n";
}
