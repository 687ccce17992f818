// SPDX-License-Identifier: GPL-3.0-or-later

#include "stagedFiles.H"
#include "files/records/caseFolder.H"
#include "files/text/foamFile.H"

namespace fs = std::filesystem;

swm::stagedFiles::stagedFiles(const fs::path& caseFolder, const bool isReal) :
    case_(fs::absolute(caseFolder))
{
    if (isReal)
    {
        files_.emplace(case_, replacement::ofCase);
    }
}


void swm::stagedFiles::add(const fs::path& file, const std::string& text)
{
    if (files_)
    {
        writeTextFile(files_->stage(file), text);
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
    if (files_)
    {
        files_->remove(old);
    }
}


fs::path swm::stagedFiles::commit()
{
    for (const fs::path& folder : folders_)
    {
        fs::create_directory(case_ / folder);
    }
    fs::path kept = unusedName(case_ / "beforeSwmToVof").filename();
    files_->keepOldIn(kept);
    files_->commit();
    return kept;
}
