// SPDX-License-Identifier: GPL-3.0-or-later
//
// The files of a decomposed case, read by a serial program: from the folders
// processor<rank>, or from the collated files in processors<number of ranks>.

#ifndef swm_processorFiles_H
#define swm_processorFiles_H

#include "cases/entries/refuse.H"

#include <filesystem>
#include <vector>

namespace Foam
{

//- The folders of both kinds in a case, by their names, in order
std::vector<std::string> processorFolders(const std::filesystem::path& folder);

//- A rank's part of a file such as 0/h, after its header; null if it has none
autoPtr<ISstream> openProcessorFile(
    const Time& runTime, label rank, const fileName& file);

} // namespace Foam

#endif
