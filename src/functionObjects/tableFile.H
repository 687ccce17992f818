// SPDX-License-Identifier: GPL-3.0-or-later
//
// A whitespace-separated table under postProcessing, written by the master.
//
// Not writeFile, which rounds to the case's precision: by default v1912 turns
// the northing 5412345.678 into 5.412346e+06. It also pads its columns, and
// released tables do not.

#ifndef swm_tableFile_H
#define swm_tableFile_H

#include "vector.H"
#include "fileName.H"

#include <fstream>
#include <vector>

namespace Foam
{

class tableFile
{
public:
    //- What becomes of a file that is already there
    enum class ifPresent
    {
        replace,  // it can be made again from the fields
        keepAside // as <name>.bak: a history may not
    };

    //- Each line of the header gets a leading '#'; the last names the columns
    tableFile(
        const fileName& path,
        const std::vector<std::string>& header,
        ifPresent old);

    tableFile& operator<<(scalar value);
    tableFile& operator<<(const vector& value);

    void endRow();

    void comment(const std::string& line);

    //- Refuses to go on if the disk has not taken everything
    void flush();

private:
    fileName path_;
    std::ofstream stream_;
    std::string row_;
};


//- The rows of a history, up to a time, from the files <start time>/<name> that
//  earlier runs left in a folder. A later run's rows take over from its start.
std::vector<std::vector<scalar>> readHistory(
    const fileName& folder, const word& name, scalar untilTime);

} // namespace Foam

#endif
