// SPDX-License-Identifier: GPL-3.0-or-later

#include "shapeEntries.H"
#include "files/commandLines/commandLine.H"
#include "files/text/plainNames.H"
#include "files/text/plainText.H"
#include "files/text/spelling.H"

#include <algorithm>
#include <iostream>

namespace swm
{
namespace
{

std::string featureText(const shape& s)
{
    return "feature " + std::to_string(s.feature);
}

//- By its attribute type; or else a line is one if it has a crest, or levels
bool isWeir(const shape& s)
{
    const std::string type = lowerCase(s.attribute("type").value_or(""));
    return type == "weir"
        || (type != "section"
            && (s.attribute("crest")
                || std::any_of(
                    s.levels.begin(),
                    s.levels.end(),
                    [](const double z) { return z != 0; })));
}

std::string weirEntries(const shape& s)
{
    std::string lines;
    for (const std::string key : {"crest", "coefficient"})
    {
        lines += s.attribute(key)
            ? entryText(key, foamText(numberIn(s, key)), 1)
            : "";
    }
    const auto addChoice = [&](const std::string& key,
                               const std::string& one,
                               const std::string& other)
    {
        const auto given = s.attribute(key);
        if (given && lowerCase(*given) != one && lowerCase(*given) != other)
        {
            fail(
                featureText(s) + " has the " + key + " \"" + *given + "\". Use "
                + one + " or " + other + '.');
        }
        lines += given ? entryText(key, lowerCase(*given), 1) : "";
    };
    addChoice("shape", "broad", "sharp");
    addChoice("vented", "yes", "no");
    return lines;
}

std::string functionEntries(const std::string& type)
{
    return entryText("type", type, 1)
        + entryText("libs", "(\"libswmFunctionObjects.so\")", 1);
}

} // namespace
} // namespace swm


double swm::numberIn(const shape& s, const std::string& attribute)
{
    const auto text = s.attribute(attribute);
    const auto value = parseNumber(text.value_or(""));
    if (!value)
    {
        fail(
            featureText(s) + ", at " + placeText(s.paths[0][0]) + ", has "
            + (text ? '"' + *text + '"' : "nothing") + " for " + attribute
            + ". Give it a number.");
    }
    return *value;
}


swm::shapeEntries swm::entriesOf(
    const shapeLayer& layer,
    const std::string& attribute,
    const std::function<vec3(const vec2&, double)>& toSpace)
{
    shapeEntries all;
    plainNames lineNames("line");
    plainNames gaugeNames("gauge");
    std::string gauges;
    int nGauges = 0;
    for (const shape& s : layer.shapes)
    {
        if (s.kind == shape::polygon)
        {
            fail(
                featureText(s)
                + " is a polygon, and -lines takes lines and points. Use "
                  "-zones, or -field.");
        }
        std::string points;
        for (std::size_t i = 0; i < s.levels.size(); ++i)
        {
            points += (i > 0 ? " " : "")
                + foamText(toSpace(s.paths[0][i], s.levels[i]));
        }
        const std::string given =
            s.attribute(attribute).value_or(std::to_string(s.feature));
        if (s.kind == shape::point)
        {
            const std::string name = gaugeNames.fresh(given);
            std::cout << "Gauge " << nGauges++ << " is " << name << ".\n";
            gauges.append("        ")
                .append(points)
                .append(" // ")
                .append(name) += '\n';
            continue;
        }

        const std::string name = lineNames.fresh(given);
        const std::string line = entryText("line", '(' + points + ')', 1);
        std::cout << name << (isWeir(s) ? " is a weir.\n" : " is a section.\n");
        isWeir(s) ? all.weirs += blockText(name, line + weirEntries(s))
                  : all.functions +=
            blockText(name, functionEntries("sectionFlow") + line);
    }
    if (nGauges > 0)
    {
        all.functions += blockText(
            lineNames.fresh(plainNames("gauges").fresh(layer.name)),
            functionEntries("gauges") + "    locations\n    (\n" + gauges
                + "    );\n");
    }
    return all;
}
