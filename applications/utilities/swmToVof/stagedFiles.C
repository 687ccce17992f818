// SPDX-License-Identifier: GPL-3.0-or-later

#include "stagedFiles.H"
#include "files/records/caseFolder.H"
#include "files/text/foamFile.H"

namespace fs = std::filesystem;

swm::stagedFiles::stagedFiles(const fs::path& caseFolder, const bool isReal) :
    case_(fs::absolute(caseFolder)),
    isReal_(isReal),
    stage_(unusedName(case_ / ".swmToVof"))
{
}


swm::stagedFiles::~stagedFiles()
{
    std::error_code absent;
    fs::remove_all(stage_, absent);
}


void swm::stagedFiles::add(const fs::path& file, const std::string& text)
{
    if (isReal_)
    {
        writeTextFile(stage_ / file, text);
        added_.push_back(file);
    }
}


void swm::stagedFiles::addField(
    const fs::path& file, const std::string& className, const std::string& body)
{
    setAside(file);
    add(file, foamHeader(file.filename(), className) + body);
}


void swm::stagedFiles::addFieldOfRanks(
    const fs::path& file,
    const std::string& className,
    const std::vector<std::string>& bodies)
{
    bool isCollated = false;
    for (const fs::path& folder : fs::directory_iterator(case_))
    {
        const auto ranks = ranksOf(folder.filename());
        if (!ranks || ranks->count == 0 || ranks->count != int(bodies.size())
            || !fs::exists(folder / file))
        {
            continue;
        }

        // A list of bytes for each rank, of which only the first has a header
        std::string text =
            foamHeader(file.filename(), "decomposedBlockData", true);
        for (int rank = ranks->first; rank <= ranks->last; ++rank)
        {
            const std::string block =
                (rank == ranks->first ? foamHeader(file.filename(), className)
                                      : "")
                + bodies[rank];
            text += "\n// Processor" + std::to_string(rank) + '\n';
            text += std::to_string(block.size()) + "\n(" + block + ")\n";
        }
        setAside(folder.filename() / file);
        add(folder.filename() / file, text);
        isCollated = true;
    }

    for (std::size_t rank = 0; !isCollated && rank < bodies.size(); ++rank)
    {
        addField(
            ("processor" + std::to_string(rank)) / file,
            className,
            bodies[rank]);
    }
}


void swm::stagedFiles::setAside(const fs::path& old)
{
    for (const fs::path& name : {old, fs::path(old.string() + ".gz")})
    {
        if (fs::exists(fs::symlink_status(case_ / name)))
        {
            replaced_.insert(name);
        }
    }
}


fs::path swm::stagedFiles::commit()
{
    // If one move fails, those before it are undone
    std::vector<std::pair<fs::path, fs::path>> moves;
    const auto move = [&moves](const fs::path& from, const fs::path& to)
    {
        fs::create_directories(to.parent_path());
        fs::rename(from, to);
        moves.emplace_back(from, to);
    };

    const fs::path kept = unusedName(case_ / "beforeSwmToVof");
    try
    {
        for (const fs::path& folder : folders_)
        {
            fs::create_directory(case_ / folder);
        }
        for (const fs::path& old : replaced_)
        {
            move(case_ / old, kept / old);
        }
        for (const fs::path& file : added_)
        {
            move(stage_ / file, case_ / file);
        }
    }
    catch (const fs::filesystem_error&)
    {
        for (; !moves.empty(); moves.pop_back())
        {
            fs::rename(moves.back().second, moves.back().first);
        }
        throw;
    }
    return kept.filename();
}
