// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef swm_updatesOwnFields_H
#define swm_updatesOwnFields_H

namespace Foam
{

//- Marks a function object that calls shallowFlow::updateFields() for itself,
//  which spares the solver doing so at every step
class updatesOwnFields
{
public:
    virtual ~updatesOwnFields() = default;
};

} // namespace Foam

#endif
