// SPDX-License-Identifier: GPL-3.0-or-later

#include "surfaceToSwm/surfaceFile.H"
#include "files/commandLines/commandLine.H"
#include "files/text/plainText.H"
#include "files/records/scratchFolder.H"
#include "cases/entries/refuse.H"
#include "files/text/spelling.H"
#include "IFstream.H"
#include "triSurface.H"

#include <climits>
#include <cstring>
#include <iterator>
#include <sstream>

namespace fs = std::filesystem;

namespace swm
{
namespace
{

//- Calls visit(keyword, the words after it) for each line. Adds the line's
//  number to what it throws.
template<class Visit>
void forLines(const std::string& bytes, const Visit& visit)
{
    std::istringstream text(plainText(bytes));
    std::vector<std::string> words;
    std::string line;
    for (int number = 1; std::getline(text, line); ++number)
    {
        std::istringstream parts(line.substr(0, line.find('#')));
        words.insert(
            words.end(), std::istream_iterator<std::string>(parts), {});
        if (words.empty() || words.back() == "\\")
        {
            words.resize(words.size() - !words.empty());
            continue;
        }
        try
        {
            visit(
                lowerCase(words[0]),
                std::vector<std::string>(words.begin() + 1, words.end()));
        }
        catch (const std::runtime_error& fault)
        {
            fail("line " + std::to_string(number) + ": " + fault.what());
        }
        words.clear();
    }
}


std::string vertexLine(const std::vector<std::string>& words)
{
    std::string line = "v";
    for (std::size_t k = 0; k < 3; ++k)
    {
        const auto value =
            k < words.size() ? parseNumber(words[k]) : std::nullopt;
        if (!value)
        {
            fail("a vertex needs three numbers.");
        }
        line += ' ' + foamText(*value);
    }
    return line + '\n';
}


//- With nothing but vertices and faces, which count from the first vertex
std::string cleanObj(const std::string& bytes)
{
    std::string obj;
    double nVertices = 0;
    double highest = 0;
    forLines(
        bytes,
        [&](const std::string& keyword, const std::vector<std::string>& words)
        {
            if (keyword == "v")
            {
                obj += vertexLine(words);
                ++nVertices;
            }
            if (keyword != "f")
            {
                return;
            }

            obj += 'f';
            for (const std::string& word : words)
            {
                double index =
                    parseNumber(word.substr(0, word.find('/'))).value_or(0);
                index += index < 0 ? nVertices + 1 : 0;
                if (words.size() < 3 || index < 1 || index > INT_MAX
                    || index != std::floor(index))
                {
                    fail("a face needs the numbers of three or more vertices.");
                }
                highest = std::max(highest, index);
                obj += ' ' + std::to_string(int(index));
            }
            obj += '\n';
        });
    if (highest > nVertices)
    {
        fail(
            "a face has vertex " + foamText(highest) + ", but there are only "
            + foamText(nVertices) + '.');
    }
    return obj;
}


//- triSurface would keep only seven digits, too few for a map's coordinates
std::string objFromTextStl(const std::string& bytes)
{
    std::string obj;
    int nVertices = 0;
    std::string last;
    forLines(
        bytes,
        [&](const std::string& keyword, const std::vector<std::string>& words)
        {
            last = keyword;
            if (keyword == "vertex")
            {
                obj += vertexLine(words);
                if (++nVertices % 3 == 0)
                {
                    obj += Foam::text(
                        "f ",
                        nVertices - 2,
                        ' ',
                        nVertices - 1,
                        ' ',
                        nVertices);
                    obj += '\n';
                }
            }
            if (keyword == "endloop" && nVertices % 3 != 0)
            {
                fail("a facet needs three vertices.");
            }
        });
    if (last != "endsolid")
    {
        fail("the file is cut short, or is no STL file.");
    }
    return obj;
}


//- By its length, since the header of many starts with "solid" too
bool isBinaryStl(const std::string& bytes)
{
    std::uint32_t nTriangles = 0;
    if (bytes.size() >= 84)
    {
        std::memcpy(&nTriangles, &bytes[80], sizeof(nTriangles));
    }
    const std::size_t size = 84 + std::size_t(50) * nTriangles;
    return nTriangles > 0 && size <= bytes.size() && bytes.size() < size + 50;
}


std::string cleanVtk(const std::string& bytes)
{
    std::string text = plainText(bytes);
    if (text.find("\nBINARY") != std::string::npos
        || text.find("\nOFFSETS") != std::string::npos)
    {
        fail("OpenFOAM reads VTK only as ASCII, up to version 4.2. Save the "
             "surface so, or as OBJ.");
    }
    return text;
}


//- Through OpenFOAM, which unpacks it if it is compressed
std::string contents(const fs::path& file, const scratchFolder& scratch)
{
    if (!fs::is_regular_file(file))
    {
        fail("the file is missing.");
    }
    const std::string name = scratch.path / "original";

    // Not a link, which openfoam.org would follow to a name that it may not
    // take
    fs::copy_file(
        file,
        lowerCase(file.extension().string()) == ".gz" ? name + ".gz" : name);

    Foam::IFstream stream(name);
    if (!stream.good())
    {
        fail("the file cannot be read.");
    }
    return {std::istreambuf_iterator<char>(stream.stdStream()), {}};
}


fs::path cleanCopy(const fs::path& file, const scratchFolder& scratch)
{
    const fs::path name = lowerCase(file.filename().string());
    const std::string kind =
        (name.extension() == ".gz" ? name.stem() : name).extension();
    const bool isStl = kind == ".stl" || kind == ".stlb";
    if (!isStl && kind != ".obj" && kind != ".vtk")
    {
        fail("the name ends in none of .stl, .obj and .vtk.");
    }

    std::string bytes = contents(file, scratch);
    fs::path copy = scratch.path / "surface.obj";
    if (isStl && isBinaryStl(bytes))
    {
        copy.replace_extension(".stlb");
        bytes.replace(0, 80, 80, ' ');
    }
    else if (kind == ".vtk")
    {
        copy.replace_extension(kind);
        bytes = cleanVtk(bytes);
    }
    else
    {
        bytes = isStl ? objFromTextStl(bytes) : cleanObj(bytes);
        if (bytes.find('f') == std::string::npos)
        {
            fail("the file has no faces.");
        }
    }
    writeTextFile(copy, bytes);
    return copy;
}


std::vector<std::array<vec3, 3>> cornersOf(const Foam::triSurface& surface)
{
    std::vector<std::array<vec3, 3>> corners(surface.size());
    forAll(surface, facei)
    {
        for (int k = 0; k < 3; ++k)
        {
            const Foam::label p = surface[facei][k];
            if (p < 0 || p >= surface.points().size()
                || !std::isfinite(Foam::cmptSum(surface.points()[p])))
            {
                fail("a corner of a face is missing, or is not finite.");
            }
            const Foam::point& x = surface.points()[p];
            corners[facei][k] = {x.x(), x.y(), x.z()};
        }
    }
    if (corners.empty())
    {
        fail("the file has no faces.");
    }
    return corners;
}

} // namespace
} // namespace swm


std::vector<std::array<swm::vec3, 3>> swm::readSurface(const fs::path& file)
{
    try
    {
        const scratchFolder scratch;
        const Foam::fileName copy(cleanCopy(file, scratch).string());

        std::vector<std::array<vec3, 3>> corners;
        const std::string complaint = Foam::catchFatalError(
            [&] { corners = cornersOf(Foam::triSurface(copy)); });
        if (!complaint.empty())
        {
            fail(complaint);
        }
        return corners;
    }
    catch (const std::runtime_error& fault)
    {
        fail(file.string() + ": " + fault.what());
    }
}
