// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/stored/caseLinks.H"
#include "files/records/caseFolder.H"
#include "files/text/foamFile.H"
#include "compat/core.H"
#include "IFstream.H"

#include <fstream>

namespace fs = std::filesystem;

namespace Foam
{
namespace
{

//- Where a header that has no version could take one; zero if it needs none.
//  openfoam.org leaves the version out, and openfoam.com v1912 insists on it.
std::size_t placeForVersion(const std::string& start)
{
    const std::size_t open = start.find('{', start.find("FoamFile"));
    return open != std::string::npos
            && start.find("version", open) > start.find('}', open)
        ? open + 1
        : 0;
}


//- openfoam.org aborts at the sight of a name with a space in it
bool isWord(const std::string& name)
{
    return !name.empty()
        && std::all_of(
            name.begin(),
            name.end(),
            [](const char c) { return word::valid(c); });
}


//- Whether a part of a case is left to whoever opens it, or is one that OpenFOAM
//  might write into
bool isLeftOut(const std::string& name)
{
    return name == "system" || name == "constant" || name == "dynamicCode"
        || name == "postProcessing" || swm::isTimeName(name)
        || name.rfind("processor", 0) == 0;
}

} // namespace
} // namespace Foam


Foam::caseLinks::caseLinks(const fs::path& folder) :
    path_(scratch_.path / "around")
{
    // As far up as a path such as $FOAM_CASE/../../common is likely to lead
    std::vector<fs::path> levels{fs::canonical(folder)};
    while (levels.size() < 5 && levels.back().has_relative_path())
    {
        levels.push_back(levels.back().parent_path());
    }

    for (; !levels.empty(); levels.pop_back())
    {
        const std::string name = levels.back().filename();
        path_ /= isWord(name) && name[0] != '$' ? name : "folder.linked";
        fs::create_directories(path_);

        const bool isCase = levels.size() == 1;
        std::error_code closed;
        for (const fs::path& inside :
             fs::directory_iterator(levels.back(), closed))
        {
            if (isWord(inside.filename())
                && (isCase ? !isLeftOut(inside.filename())
                           : inside != levels[levels.size() - 2]))
            {
                fs::create_symlink(inside, path_ / inside.filename());
            }
        }
    }
}


std::string Foam::caseLinks::contents(
    const fs::path& file, const std::size_t most) const
{
    // OpenFOAM unpacks it, under a name that it can take
    const fs::path plain = scratch_.path / "file";
    const fs::path link =
        plain.string() + (file.extension() == ".gz" ? ".gz" : "");
    fs::create_symlink(fs::absolute(file), link);
    IFstream stream(plain.string());
    fs::remove(link);

    std::string all;
    std::string block(4096, ' ');
    while (stream.good() && stream.stdStream().good() && all.size() < most)
    {
        stream.stdStream().read(block.data(), std::streamsize(block.size()));
        all.append(block, 0, stream.stdStream().gcount());
    }
    return all;
}


bool Foam::caseLinks::needsMending(const fs::path& original) const
{
    if (compat::isOrg)
    {
        return false;
    }
    if (fs::is_directory(original))
    {
        return std::any_of(
            fs::directory_iterator(original),
            fs::directory_iterator(),
            [this](const fs::path& inside) { return needsMending(inside); });
    }
    return fs::is_regular_file(original)
        && placeForVersion(contents(original, 4096)) > 0;
}


void Foam::caseLinks::show(const fs::path& original, const fs::path& name) const
{
    fs::path shown = path_ / name;
    if (!fs::exists(original) || fs::exists(shown))
    {
        return;
    }
    fs::create_directories(shown.parent_path());

    if (!needsMending(original))
    {
        fs::create_symlink(fs::absolute(original), shown);
    }
    else if (fs::is_directory(original))
    {
        for (const fs::path& inside : fs::directory_iterator(original))
        {
            show(inside, name / inside.filename());
        }
    }
    else if (
        original.extension() != ".gz"
        || !fs::exists(fs::path(original).replace_extension()))
    {
        std::string whole = contents(original, std::string::npos);
        swm::writeTextFile(
            original.extension() == ".gz" ? shown.replace_extension() : shown,
            whole.insert(placeForVersion(whole), " version 2.0;"));
    }
}
