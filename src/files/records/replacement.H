// SPDX-License-Identifier: GPL-3.0-or-later
//
// Replaces some files of a folder together, so that a kill or a full disk loses
// none.
//
// The new files are written into a hidden stage in that folder. Then a plan of
// the moves is put beside them, in one step. Up to there the old files are
// untouched, and from there on only names change. Whoever finds a plan carries
// it out.

#ifndef swm_replacement_H
#define swm_replacement_H

#include <filesystem>
#include <set>
#include <string>

namespace swm
{

//- All paths start in the folder. Faults throw std::runtime_error.
class replacement
{
public:
    using path = std::filesystem::path;

    //- First finishes, or clears away, an earlier one of the same name. Those whose
    //  names start with ofCase are finished by whoever locks the case.
    replacement(const path& folder, const std::string& name);

    static constexpr const char* ofCase = "case";

    replacement(const replacement&) = delete;
    replacement& operator=(const replacement&) = delete;

    //- Changes nothing, unless it has been promised
    ~replacement();

    //- Where to write a file or a whole folder, in place of any that is there
    path stage(const path& file);

    //- The same for some whose names are not known yet. Each thing that is written
    //  here stands for a whole one.
    path stageAll();

    //- A file, compressed or not, or a folder; if it is there
    void remove(const path& file);

    //- Moves the old files there, and does not delete them
    void keepOldIn(const path& kept) { kept_ = kept; }

    //- From now on the replacement will be made, if need be by a later program
    void promise();

    //- Takes that back
    void withdraw();

    void commit();

    static bool isUnfinishedIn(const path& caseFolder);

    //- Only for the holder of the case's lock
    static void finishIn(const path& caseFolder);

private:
    path stage_;
    path kept_;
    std::set<path> added_;
    std::set<path> removed_;
    bool takesAll_ = false;
};

} // namespace swm

#endif
