// SPDX-License-Identifier: GPL-3.0-or-later
//
// Lets a time of a VOF solver appear only once it is whole, and its region's
// too. The solver reads its latest time before it loads any function object, so
// after a kill nothing of ours could mend that.
//
// For a step that will be written, the solver's Time gets the name
// .writing-<time>, which OpenFOAM takes for none. The folder is given its true
// name last. The solver purges old times only after that.

#ifndef swm_hostWriter_H
#define swm_hostWriter_H

#include "compat/writing.H"

namespace Foam
{

//- All ranks call each function
class hostWriter
{
public:
    using guest = std::shared_ptr<std::function<void()>>;

    //- The one that all regions of a run share. For as long as a guest lives, it is
    //  called whenever the host writes, under the true name.
    static std::shared_ptr<hostWriter> join(
        const Time& host, const guest& writeRegion);

    explicit hostWriter(const Time& host);

    //- Call in each step, before it is written
    void expect();

    //- Writes a time that is expected, if the solver has not
    void finish();

private:
    void write();
    void writeGuests() const;

    //- Gives the folders of all ranks their true name
    void publish(const word& hidden) const;

    Time& host_;
    std::vector<guest::weak_type> guests_;
    compat::writeHook hook_;

    //- Empty unless the Time has the other one
    word trueName_;

    //- What the Time would write itself, in any order with the hook
    std::vector<regIOobject*> held_;
};

} // namespace Foam

#endif
